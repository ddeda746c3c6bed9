import { expose } from 'comlink';
import { buildTheme } from '../theme/engine/build.ts';
import { impliedSeeds } from '../theme/engine/implied-seeds.ts';
import { quickBuild } from '../theme/engine/quick-build.ts';
import { sketchTheme } from '../theme/engine/sketch.ts';
import { skipStale } from './skip-stale.ts';

const api = {
  buildTheme,
  buildOpenTheme: skipStale(buildTheme),
  quickBuild: skipStale(quickBuild),
  impliedSeeds,
  sketchTheme,
};
export type EngineApi = typeof api;

expose(api);
