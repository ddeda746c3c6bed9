import { sRGB_Linear, to } from 'colorjs.io/fn';
import { round, type Triple } from '../math.ts';
import { oklabFromLinear, toPolar } from '../oklab.ts';
import { coordsOf, parseColor } from '../parse.ts';
import { hexFromLinear } from '../rgb.ts';
import { linearOf, narrowestGamut } from './gamuts.ts';

/** CSS for a colour of the solid: a hex where sRGB holds it. */
export function colorText(linear: Triple): string {
  if (narrowestGamut(linear) === 0) return hexFromLinear(linear);
  const [lightness, chroma, hue] = toPolar(oklabFromLinear(linear));
  return `oklch(${round(lightness, 4)} ${round(chroma, 4)} ${round(hue, 2)})`;
}

/** Where a typed colour really lies, even beyond P3. */
export function linearOfText(text: string): Triple {
  const parsed = parseColor(text);
  return parsed.p3 ? coordsOf(to(parsed.color, sRGB_Linear)) : linearOf(parsed);
}
