import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';

const workers = [];
afterEach(() => workers.splice(0).forEach((worker) => worker.terminate()));

const never = () => new Promise(() => {});

/** The engine's client, with workers that are message ports in this thread. */
async function engineWith(buildTheme) {
  vi.stubGlobal('Worker', function () {
    const { port1, port2 } = new MessageChannel();
    const number = workers.push(Object.assign(port1, { terminate: () => port1.close() }));
    const build = (name) => buildTheme(name, number);
    expose({ buildTheme: build, buildOpenTheme: build }, port2);
    return port1;
  });
  vi.resetModules();
  return (await import('./engine.ts')).engine;
}

test('when a worker crashes under two builds, both finish on one new worker', async () => {
  const engine = await engineWith((name, worker) => (worker === 1 ? never() : name));
  const builds = Promise.all(['a', 'b'].map(engine.buildTheme));
  workers[0].dispatchEvent(new Event('error'));
  expect(await builds).toEqual(['a', 'b']);
  expect(workers).toHaveLength(2);
});

test('a build that throws gets a second try on a fresh worker', async () => {
  const engine = await engineWith((name, worker) =>
    worker === 1 ? Promise.reject(new Error('Unsound')) : name,
  );
  expect(await engine.buildTheme('a')).toBe('a');
});

test('builds that always fail give their cause, and cost the build beside them nothing', async () => {
  const engine = await engineWith((name, worker) => {
    if (name !== 'good') throw new Error(name);
    return worker < 3 ? never() : name;
  });
  const good = engine.buildTheme('good');
  for (const name of ['bad', 'worse']) await expect(engine.buildTheme(name)).rejects.toThrow(name);
  expect(await good).toBe('good');
  expect(workers).toHaveLength(3);
});

test('the open theme does not wait behind other work', async () => {
  const engine = await engineWith((name) => (name === 'slow' ? never() : name));
  void engine.buildTheme('slow');
  expect(await engine.buildOpenTheme('open')).toBe('open');
  expect(workers).toHaveLength(2);
});
