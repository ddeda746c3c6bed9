import { createWorkerClient } from './client.ts';
import type { GamutApi } from './gamut.worker.ts';

/** Apart from the engine's worker, so that a cloud never holds up an edit. */
export const gamutWorker = createWorkerClient<GamutApi>(
  () => new Worker(new URL('./gamut.worker.ts', import.meta.url), { type: 'module' }),
);
