import { expose } from 'comlink';
import { proposeRepair, proposeRepairAll } from '../theme/engine/repair/remedies.ts';
import { buildTheme } from '../theme/engine/build.ts';
import { adviceOn } from '../theme/engine/repair/advice.ts';
import type { ThemeSettings } from '../theme/settings/schema.ts';

const api = {
  proposeRepair,
  proposeRepairAll,
  advise: (settings: ThemeSettings) => adviceOn(buildTheme(settings)),
};
export type ContrastApi = typeof api;

expose(api);
