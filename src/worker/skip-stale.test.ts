import { expect, test, vi } from 'vitest';
import { skipStale } from './skip-stale.ts';

test('of the calls that are waiting, only the newest does any work', async () => {
  const work = vi.fn((input) => input);
  const [quick, whole] = [skipStale(work), skipStale(work)];
  expect(await Promise.all([quick(1), whole(2), quick(3)])).toEqual([null, null, 3]);
  expect(await whole(4)).toBe(4);
  expect(work.mock.calls).toEqual([[3], [4]]);
});
