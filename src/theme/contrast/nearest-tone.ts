import {
  contrastRatio,
  luminance,
  luminanceOfTone,
  ratioOfLuminances,
} from '../../color/contrast.ts';
import type { Swatch } from '../../color/rgb.ts';
import { rampColor } from '../ramp.ts';
import type { Ramp } from '../types.ts';

/** A colour to stand against, and the ratio to reach. */
export interface Need {
  color: Swatch;
  target: number;
}

const STEPS_PER_TONE = 10;
const LUMINANCES = Float64Array.from({ length: 100 * STEPS_PER_TONE + 1 }, (_, step) =>
  luminanceOfTone(step / STEPS_PER_TONE),
);

/** Rounding to 8 bits moves a ratio by less than this share. */
const ROUNDING_SHARE = 0.012;

export const meets = (color: Swatch, needs: readonly Need[]): boolean =>
  needs.every((need) => contrastRatio(color, need.color) >= need.target);

/** The colour of a ramp, nearest to a tone, that meets every need as exported; or null. */
export function nearestTone(ramp: Ramp, from: number, needs: readonly Need[]) {
  const bounds = needs.map(({ color, target }) => ({
    against: luminance(color.hex),
    least: target * (1 - ROUNDING_SHARE),
  }));
  const tryStep = (step: number) => {
    const y = LUMINANCES[step];
    // Tone alone rules out most steps, without the cost of solving their colour.
    if (y === undefined || bounds.some((b) => ratioOfLuminances(y, b.against) < b.least))
      return null;
    const tone = step / STEPS_PER_TONE;
    const color = rampColor(ramp, tone);
    return meets(color, needs) ? { color, tone } : null;
  };
  const start = Math.round(from * STEPS_PER_TONE);
  for (let offset = 0; offset < LUMINANCES.length; offset++) {
    const found = tryStep(start - offset) ?? tryStep(start + offset);
    if (found) return found;
  }
  return null;
}
