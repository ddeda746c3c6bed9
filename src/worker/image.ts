import { proxy } from 'comlink';
import { createWorkerClient } from './client.ts';
import type { ImageApi, Raster } from './image.worker.ts';

export type { Raster };
export type Analysis = Awaited<ReturnType<ImageApi['analyse']>>;

const client = createWorkerClient<ImageApi>(
  () => new Worker(new URL('./image.worker.ts', import.meta.url), { type: 'module' }),
);

export const imageReader = {
  inspect: (file: File) => client.call(async (api) => api.inspect(file)),
  analyse: (raster: Raster, onProgress: (share: number) => void) =>
    client.call((api) => api.analyse(raster, proxy(onProgress))),
  pixelsAround: (raster: Raster, x: number, y: number, reach: number) =>
    client.call((api) => api.pixelsAround(raster, x, y, reach)),
  /** Abandons the work in hand and frees the decoded image. */
  stop: client.stop,
};
