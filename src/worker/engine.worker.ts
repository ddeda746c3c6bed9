import { expose } from 'comlink';
import { buildTheme } from '../theme/build.ts';
import { impliedSeeds } from '../theme/implied-seeds.ts';
import { sketchTheme } from '../theme/sketch.ts';

const api = { buildTheme, impliedSeeds, sketchTheme };
export type EngineApi = typeof api;

expose(api);
