import { distance, mapTriple, round, wrapHue, type Triple } from './math.ts';
import { fromPolar, linearFromOklab, oklchOf } from './oklab.ts';
import { bytesFromHex, fromLinear, rgbFromHex, type Swatch } from './rgb.ts';

export const NOTATIONS = ['hex', 'rgb', 'oklch'] as const;
export type Notation = (typeof NOTATIONS)[number];

/** A fifth of an 8-bit step, which leaves room for a browser's own rounding. */
const ALLOWED_ERROR = 0.2 / 255;

/** OKLCH with the fewest digits that still lead back to the same colour. */
export function shortestOklch(swatch: Swatch): Triple {
  const exact = oklchOf(swatch);
  const wanted = swatch.p3 ?? rgbFromHex(swatch.hex);
  for (let digits = 3; digits < 9; digits++) {
    const rounded: Triple = [
      round(exact[0], digits),
      round(exact[1], digits),
      wrapHue(round(exact[2], digits - 2)),
    ];
    const linear = linearFromOklab(fromPolar(rounded), swatch.p3 ? 'p3' : 'srgb');
    if (distance(mapTriple(linear, fromLinear), wanted) < ALLOWED_ERROR) return rounded;
  }
  return exact;
}

/** The sRGB value, which is the fallback of a P3 colour. */
export function cssColor({ hex }: Swatch, notation: Notation = 'hex'): string {
  if (notation === 'rgb') return `rgb(${bytesFromHex(hex).join(' ')})`;
  return notation === 'oklch' ? `oklch(${shortestOklch({ hex }).join(' ')})` : hex;
}

/** The value for a wide-gamut screen. */
export function wideCssColor(swatch: Swatch, notation: Notation = 'hex'): string {
  if (!swatch.p3) return cssColor(swatch, notation);
  if (notation === 'oklch') return `oklch(${shortestOklch(swatch).join(' ')})`;
  return `color(display-p3 ${swatch.p3.join(' ')})`;
}
