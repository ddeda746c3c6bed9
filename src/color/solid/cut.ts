import { wrapHue } from '../math.ts';
import { hueStepOf, type Cloud } from './cloud.ts';
import { SPACES } from './spaces.ts';

export type CutKind = 'none' | 'hue' | 'tone';

/** The width in degrees of the wedge that a cut by hue removes. The wedge ends at that hue. */
const WEDGE = 110;

/** The nearest hue that has points, so that a cut's face lies as close to it as can be. */
export const nearestSpoke = (hue: number, steps: number): number =>
  wrapHue(Math.round(hue / hueStepOf(steps)) * hueStepOf(steps));

/** The points left by a cut at a hue in degrees, or at a lightness from 0 to 100. */
export function pointsLeft(cloud: Cloud, kind: CutKind, at: number): Uint32Array {
  const { coordinates, count } = cloud;
  const highest = ((at + 1e-3) * SPACES[cloud.space].top) / 100;
  function isLeft(index: number): boolean {
    if (kind === 'tone') return (coordinates[index * 3] ?? 0) <= highest;
    if (kind === 'none' || coordinates[index * 3 + 1] === 0) return true;
    return wrapHue(at - 1e-3 - (coordinates[index * 3 + 2] ?? 0)) > WEDGE;
  }
  const indices = new Uint32Array(count);
  let left = 0;
  for (let index = 0; index < count; index++) if (isLeft(index)) indices[left++] = index;
  return indices.subarray(0, left);
}
