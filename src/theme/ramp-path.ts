import { reachChroma, type Reached } from '../color/solid/edge.ts';
import type { Gamut } from '../color/solid/gamuts.ts';
import { SPACES } from '../color/solid/spaces.ts';
import { hueAt } from './ramp.ts';
import type { Ramp } from './types.ts';

export interface PathPoint extends Reached {
  tone: number;
}

export const gamutOfRamp = (ramp: Ramp): Gamut => (ramp.space === 'hct' ? 'srgb' : ramp.gamut);

/** A ramp at a tone before rounding to 8 bits, which would make a drawn curve shake. */
export const pathPoint = (ramp: Ramp, tone: number, gamut = gamutOfRamp(ramp)): PathPoint => ({
  tone,
  ...reachChroma(SPACES[ramp.space], [tone, ramp.chroma, hueAt(ramp, tone)], gamut),
});

/** From black to white. */
export const rampPath = (ramp: Ramp, toneStep: number, gamut?: Gamut): PathPoint[] =>
  Array.from({ length: 100 / toneStep + 1 }, (_, step) => pathPoint(ramp, step * toneStep, gamut));

/** The outermost colours of a gamut at a ramp's hue. */
export const gamutEdge = (ramp: Ramp, gamut: Gamut, toneStep = 1): PathPoint[] =>
  rampPath({ ...ramp, chroma: Infinity }, toneStep, gamut);

/** The first and last tone on a path that have all the chroma asked for, if any has. */
export function fullChromaTones(ramp: Ramp, path: readonly PathPoint[]): [number, number] | null {
  const tones = path.filter(({ chroma }) => chroma >= ramp.chroma * 0.995).map(({ tone }) => tone);
  return tones.length > 0 ? [Math.min(...tones), Math.max(...tones)] : null;
}
