import { beforeEach, expect, test, vi } from 'vitest';

let calls, shown, store, themes;

/** Answers the oldest open call, and lets the next frame pass. */
async function answer(result = (radius) => radius) {
  const { kind, radius, resolve } = calls.shift();
  resolve(result(kind === 'quick' ? { light: [['--radius', radius]] } : { radius }));
  await vi.advanceTimersByTimeAsync(16);
}

async function start({ hasPreview }) {
  const { startBuilding } = await import('./build-theme.ts');
  const { followGestures } = await import('./live-variables.ts');
  store = await import('./settings-store.ts');
  themes = (await import('./theme-store.ts')).useThemeStore.getState;
  const restyle = (variables) => shown.push(...variables.map(([, value]) => value));
  if (hasPreview) followGestures({ scheme: 'light', inP3: false, restyle });
  store.edit({ radius: 0 });
  startBuilding();
  await answer();
}

beforeEach(() => {
  [calls, shown] = [[], []];
  vi.useFakeTimers();
  vi.resetModules();
  vi.stubGlobal('requestAnimationFrame', (run) => setTimeout(run, 16));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
  const call = (kind) => (settings) =>
    new Promise((resolve) => calls.push({ kind, radius: settings.radius, resolve }));
  const engine = { buildOpenTheme: call('whole'), quickBuild: call('quick') };
  vi.doMock('../worker/engine.ts', () => ({ engine }));
});

const open = () => calls.map(({ kind, radius }) => `${kind} ${radius}`);

test('with a preview, each movement is sent at once, and the whole theme follows the release', async () => {
  await start({ hasPreview: true });
  for (const radius of [1, 2, 3]) store.editInGesture({ radius });
  expect(open()).toEqual(['quick 1', 'quick 2', 'quick 3']);
  await answer();
  await answer(() => null);
  await answer();
  expect([shown, themes().theme]).toEqual([[1, 3], { radius: 0 }]);
  store.endGesture();
  await answer();
  expect(themes()).toEqual({ theme: { radius: 3 }, settled: { radius: 3 } });
});

test('a drag that ends where it began, or is undone midway, still ends with a whole theme', async () => {
  await start({ hasPreview: true });
  for (const radius of [1, 0]) store.editInGesture({ radius });
  store.endGesture();
  store.editInGesture({ radius: 2 });
  store.undo();
  expect(open()).toEqual(['quick 1', 'quick 0', 'whole 0', 'quick 2', 'whole 0']);
});

test('without a preview the whole theme follows the hand, and the settled one waits', async () => {
  await start({ hasPreview: false });
  store.editInGesture({ radius: 1 });
  await answer();
  expect(themes()).toEqual({ theme: { radius: 1 }, settled: { radius: 0 } });
  store.endGesture();
  expect([themes().settled, calls]).toEqual([{ radius: 1 }, []]);
});
