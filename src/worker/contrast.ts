import type { ThemeSettings } from '../theme/settings/schema.ts';
import type { Failure } from '../theme/types.ts';
import { createWorkerClient } from './client.ts';
import type { ContrastApi } from './contrast.worker.ts';

const startWorker = () =>
  new Worker(new URL('./contrast.worker.ts', import.meta.url), { type: 'module' });

const client = createWorkerClient<ContrastApi>(startWorker);

/** A search rebuilds the theme many times, so it stays out of the way of the engine's worker. */
export const repairer = {
  proposeRepair: (settings: ThemeSettings, failure: Failure) =>
    client.call(async (api) => api.proposeRepair(settings, failure)),
  proposeRepairAll: (settings: ThemeSettings) =>
    client.call((api) => api.proposeRepairAll(settings)),
  stop: client.stop,
};

const adviceClient = createWorkerClient<ContrastApi>(startWorker);

/** In a worker of its own, because the one above is stopped whenever a search is out of date. */
export const adviseOn = (settings: ThemeSettings) =>
  adviceClient.call((api) => api.advise(settings));
