import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LONGEST_WAIT_MS, paced } from './pace.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** How often it draws in a drag of 60 frames, if each drawing takes so long. */
async function turnsInDrag(costMs) {
  let [clock, turns] = [0, 0];
  vi.spyOn(performance, 'now').mockImplementation(() => clock);
  const { soon } = paced(() => {
    turns++;
    queueMicrotask(() => (clock += costMs));
  });
  for (let frame = 0; frame < 60; frame++) {
    soon();
    await vi.advanceTimersByTimeAsync(20);
  }
  return turns;
}

test('cheap drawing follows every frame, dear drawing fewer, and none stands still', async () => {
  expect(await turnsInDrag(0.5)).toBe(60);
  expect(await turnsInDrag(2)).toBe(20);
  expect(await turnsInDrag(500)).toBe(1200 / LONGEST_WAIT_MS);
});

test('drawing at once takes the place of a turn that is waiting', () => {
  const draw = vi.fn();
  const { soon, now } = paced(draw);
  soon();
  now();
  vi.runAllTimers();
  expect(draw).toHaveBeenCalledOnce();
});
