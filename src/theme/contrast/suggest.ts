import { toneOf } from '../../color/contrast.ts';
import type { Swatch } from '../../color/rgb.ts';
import { oklchRamp } from '../ramp.ts';
import { meets, nearestTone } from './nearest-tone.ts';

/** The colour of the same hue, nearest in tone, that reaches a ratio against another; or null. */
export function nearestReadable(color: Swatch, against: Swatch, target: number): Swatch | null {
  const needs = [{ color: against, target }];
  if (meets(color, needs)) return color;
  const ramp = oklchRamp(color, color.p3 ? 'p3' : 'srgb', 0);
  return nearestTone(ramp, toneOf(color.hex), needs)?.color ?? null;
}
