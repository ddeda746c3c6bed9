import { largestFitting } from './largest-fitting.ts';
import type { Triple } from './math.ts';
import { fitsGamut, fromPolar, linearFromOklab } from './oklab.ts';
import { hexFromLinear } from './rgb.ts';

/** Keeps lightness and hue, and gives as much of the chroma as sRGB holds. */
export function hexFromOklch([lightness, chroma, hue]: Triple): string {
  if (lightness <= 0 || lightness >= 1) return lightness <= 0 ? '#000000' : '#ffffff';
  const at = (tried: number) => linearFromOklab(fromPolar([lightness, tried, hue]));
  return hexFromLinear(at(largestFitting(chroma, (tried) => fitsGamut(at(tried), 1e-4))));
}
