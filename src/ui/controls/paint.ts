import { wideCssColor } from '../../color/notation.ts';
import type { Swatch } from '../../color/rgb.ts';

/** The query behind which the CSS export puts its P3 values. */
export const screenShowsP3 = (): boolean => matchMedia('(color-gamut: p3)').matches;

/** The CSS value that this screen gets for a colour, as it would from the CSS export. */
export const paint = (color: Swatch): string =>
  color.p3 && screenShowsP3() ? wideCssColor(color) : color.hex;
