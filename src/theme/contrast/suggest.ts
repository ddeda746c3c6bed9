import { toneOf } from '../../color/contrast.ts';
import type { Swatch } from '../../color/rgb.ts';
import { oklchRamp } from '../ramp.ts';
import { nearestPassing } from '../steps/nearest-tone.ts';

/** The colour of the same hue, nearest in tone, that reaches a ratio against another; or null. */
export function nearestReadable(color: Swatch, against: Swatch, target: number): Swatch | null {
  const ramp = oklchRamp(color, color.p3 ? 'p3' : 'srgb', 0);
  const start = { color, ramp, tone: toneOf(color.hex), origin: 'style', palette: null } as const;
  return nearestPassing(start, [{ color: against, target }])?.color ?? null;
}
