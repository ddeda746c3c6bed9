import { createWorkerClient } from './client.ts';
import type { GamutApi } from './gamut.worker.ts';

/** Clouds have a worker of their own, so that computing one never delays an edit. */
export const gamutWorker = createWorkerClient<GamutApi>(
  () => new Worker(new URL('./gamut.worker.ts', import.meta.url), { type: 'module' }),
);
