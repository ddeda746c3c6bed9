import { expose } from 'comlink';
import { proposeRepair, proposeRepairAll } from '../theme/contrast/proposals.ts';

const api = { proposeRepair, proposeRepairAll };
export type ContrastApi = typeof api;

expose(api);
