import { afterEach, expect, test, vi } from 'vitest';
import { isMoving, LULL_MS, onSettled } from './gesture.ts';
import { edit, editInGesture, endGesture } from './settings-store.ts';

afterEach(() => vi.useRealTimers());

test('settings settle at once after an edit, and in a gesture at a pause and at the release', () => {
  vi.useFakeTimers();
  const settled = [];
  onSettled(({ settings }) => settled.push(settings.hueShift));
  edit({ hueShift: 1 });
  for (const hueShift of [2, 3, 4]) {
    editInGesture({ hueShift });
    vi.advanceTimersByTime(LULL_MS - 1);
  }
  expect([settled, isMoving()]).toEqual([[1], true]);
  vi.advanceTimersByTime(1);
  expect([settled, isMoving()]).toEqual([[1, 4], false]);
  editInGesture({ hueShift: 5 });
  endGesture();
  vi.runAllTimers();
  expect(settled).toEqual([1, 4, 5]);
});
