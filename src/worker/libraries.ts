import { createWorkerClient } from './client.ts';
import type { LibrariesApi } from './libraries.worker.ts';

export const librariesWorker = createWorkerClient<LibrariesApi>(
  () => new Worker(new URL('./libraries.worker.ts', import.meta.url), { type: 'module' }),
);
