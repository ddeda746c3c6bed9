import { createWorkerClient } from './client.ts';
import type { FontApi } from './font.worker.ts';

const client = createWorkerClient<FontApi>(
  () => new Worker(new URL('./font.worker.ts', import.meta.url), { type: 'module' }),
);

/** Rejects with the cause if the bytes are not one whole font. */
export const describeFace = (bytes: ArrayBuffer, fileName: string) =>
  client.call((api) => api.describeFace(new Uint8Array(bytes), fileName));
