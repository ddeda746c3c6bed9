import { round, type Triple } from '../math.ts';
import { oklabFromLinear, toPolar } from '../oklab.ts';
import { hexFromLinear } from '../rgb.ts';
import { narrowestGamut } from './gamuts.ts';

/** CSS for a colour of the solid: a hex where sRGB holds it. */
export function colorText(linear: Triple): string {
  if (narrowestGamut(linear) === 0) return hexFromLinear(linear);
  const [lightness, chroma, hue] = toPolar(oklabFromLinear(linear));
  return `oklch(${round(lightness, 4)} ${round(chroma, 4)} ${round(hue, 2)})`;
}
