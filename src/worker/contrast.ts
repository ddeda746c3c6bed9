import type { ThemeSettings } from '../theme/settings/schema.ts';
import type { Failure } from '../theme/types.ts';
import { createWorkerClient } from './client.ts';
import type { ContrastApi } from './contrast.worker.ts';

const client = createWorkerClient<ContrastApi>(
  () => new Worker(new URL('./contrast.worker.ts', import.meta.url), { type: 'module' }),
);

/** A search rebuilds the theme many times, so it stays out of the way of the engine's worker. */
export const repairer = {
  proposeRepair: (settings: ThemeSettings, failure: Failure) =>
    client.call(async (api) => api.proposeRepair(settings, failure)),
  proposeRepairAll: (settings: ThemeSettings) =>
    client.call((api) => api.proposeRepairAll(settings)),
  stop: client.stop,
};
