import type { ThemeSettings } from '../theme/settings/schema.ts';
import { createWorkerClient } from './client.ts';
import type { EngineApi } from './engine.worker.ts';

/** A build takes milliseconds. */
const PATIENCE_MS = 4000;

const client = createWorkerClient<EngineApi>(
  () => new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' }),
  PATIENCE_MS,
);

/** Whatever went wrong may have left the worker unsound, so a fresh one gets a second try. */
const call: typeof client.call = (work) =>
  client.call(work).catch(() => {
    client.stop();
    return client.call(work);
  });

export const engine = {
  buildTheme: (settings: ThemeSettings) => call((api) => api.buildTheme(settings)),
  impliedSeeds: (settings: ThemeSettings) => client.call((api) => api.impliedSeeds(settings)),
  sketchTheme: (settings: ThemeSettings) => client.call((api) => api.sketchTheme(settings)),
};
