import { wideCssColor } from '../../color/notation.ts';
import type { Swatch } from '../../color/rgb.ts';

let wideScreen: MediaQueryList | undefined;

/** The media query that the CSS export uses for its P3 values. */
export const screenShowsP3 = (): boolean =>
  (wideScreen ??= matchMedia('(color-gamut: p3)')).matches;

/** The CSS value that this screen gets for a colour, as it would from the CSS export. */
export const paint = (color: Swatch): string =>
  color.p3 && screenShowsP3() ? wideCssColor(color) : color.hex;

/** A left-to-right gradient through the colours at even shares from 0 to 1, for a slider's track. */
export function gradientOf(steps: number, colorAt: (share: number) => Swatch): string {
  const stops = Array.from({ length: steps + 1 }, (_, step) => paint(colorAt(step / steps)));
  return `linear-gradient(to right, ${stops.join()})`;
}
