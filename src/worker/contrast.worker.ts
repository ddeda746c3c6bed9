import { expose } from 'comlink';
import { proposeRepair, proposeRepairAll } from '../theme/engine/repair/remedies.ts';

const api = { proposeRepair, proposeRepairAll };
export type ContrastApi = typeof api;

expose(api);
