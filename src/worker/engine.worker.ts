import { expose } from 'comlink';
import { buildTheme } from '../theme/engine/build.ts';
import { impliedSeeds } from '../theme/engine/implied-seeds.ts';
import { sketchTheme } from '../theme/engine/sketch.ts';

const api = { buildTheme, impliedSeeds, sketchTheme };
export type EngineApi = typeof api;

expose(api);
