import {
  getColor,
  inGamut,
  P3,
  parse,
  sRGB,
  to,
  toGamutCSS,
  type ColorSpace,
  type PlainColorObject,
} from 'colorjs.io/fn';
import './css-spaces.ts';
import { clamp, mapTriple, round, type Triple } from './math.ts';
import { cssFromOtherNotation } from './other-notations.ts';
import { cssFromPasted } from './pasted.ts';
import { quote } from '../lib/messages.ts';
import { alphaDigits, hexFromRgb, P3_DIGITS, type RgbGamut, type Swatch } from './rgb.ts';

export interface ParsedColor {
  /** CSS, in the notation it came in if CSS has that. Parsing it again gives the same result. */
  text: string;
  /** Opaque, and mapped into sRGB as CSS Color 4 prescribes. */
  hex: string;
  /** Present if the colour lies outside sRGB. */
  p3?: Triple;
  alpha: number;
  /** The unmapped value, for colorjs.io. */
  color: PlainColorObject;
}

const LONGEST_TEXT = 200;
/** Printed notations round, which can leave an sRGB colour a hair outside sRGB. */
const GAMUT_SLACK = 0.002;

export const coordsOf = ({ coords }: PlainColorObject): Triple => [
  coords[0] ?? 0,
  coords[1] ?? 0,
  coords[2] ?? 0,
];

function explain(original: string, css: string): string {
  const text = quote(original.trim());
  if (css === '') return 'Enter a colour, such as #6750a4.';
  if (/^#[\da-f]+$/.test(css)) {
    return `${text} has ${css.length - 1} digits; a hex colour has 3, 4, 6 or 8.`;
  }
  if (css.startsWith('#')) return `${text} is not a hex colour: use only 0 to 9 and A to F.`;
  if (/\b(?:var|calc|color-mix|light-dark)\(|\(from |^currentcolor$/.test(css)) {
    return `${text} has to be computed by a page. Enter the colour that it gives.`;
  }
  if (/^[\d\s.,()]+$/.test(css)) return `${text} needs three channels from 0 to 255.`;
  return `${text} is not a colour. Try a hex, a CSS name, or a function such as rgb() or oklch().`;
}

/** CSS clamps some channels as it parses; colorjs.io keeps them as written. */
function clampAsCss(color: PlainColorObject, css: string): Triple {
  const coords = coordsOf(color);
  const [first, second, third] = coords;
  if (css.startsWith('rgb')) return mapTriple(coords, (channel) => clamp(channel, 0, 1));
  if (/^(?:hsl|hwb)/.test(css)) return [first, clamp(second, 0, 100), clamp(third, 0, 100)];
  if (!/^(?:ok)?l(?:ab|ch)/.test(css)) return coords;
  const lightness = clamp(first, 0, css.startsWith('ok') ? 1 : 100);
  return [lightness, css.includes('lch') ? Math.max(0, second) : second, third];
}

function parseCss(css: string): PlainColorObject | null {
  // colorjs.io would read the numbers out of a nested function and ignore the rest.
  if (/\(.*\(|\(from /.test(css)) return null;
  // It would also find `constructor` among its names, which it keeps in a plain object.
  if (css in Object.prototype) return null;
  try {
    const color = getColor(parse(css));
    const alpha = color.alpha ?? 0;
    const usable = [...coordsOf(color), alpha].every((value) => Math.abs(value) < 1e6);
    return usable ? { space: color.space, coords: [...clampAsCss(color, css)], alpha } : null;
  } catch {
    return null;
  }
}

const mappedInto = (color: PlainColorObject, space: ColorSpace): Triple =>
  coordsOf(to(toGamutCSS(color, { space }), space));

/** Reads CSS Color 4, HSV, HCT, Luv, ANSI and the forms that people paste. Throws with the cause. */
export function parseColor(input: string): ParsedColor {
  if (input.length > LONGEST_TEXT) throw new Error(`${quote(input)} is too long to be a colour.`);
  const pasted = cssFromPasted(input);
  const css = cssFromOtherNotation(pasted) ?? pasted;
  const color = parseCss(css);
  if (!color) throw new Error(explain(input, css));
  const alpha = clamp(color.alpha ?? 1, 0, 1);
  const srgb = to(color, sRGB);
  if (inGamut(srgb, sRGB, { epsilon: GAMUT_SLACK })) {
    // The nudge makes an exact half, as in hsl(0 0% 50%), round up as it does in browsers.
    const hex = hexFromRgb(mapTriple(coordsOf(srgb), (channel) => channel + 1e-9));
    const digits = alpha === 1 ? hex : hex + alphaDigits(alpha);
    return { text: css.startsWith('#') ? digits : css, hex, alpha, color };
  }
  const p3 = mapTriple(mappedInto(color, P3), (c) => round(clamp(c, 0, 1), P3_DIGITS));
  return { text: css, hex: hexFromRgb(mappedInto(color, sRGB)), p3, alpha, color };
}

export function tryParseColor(input: string): ParsedColor | null {
  try {
    return parseColor(input);
  } catch {
    return null;
  }
}

/** The opaque colour that a text stands for in a gamut. */
export function swatchFromText(text: string, gamut: RgbGamut = 'srgb'): Swatch {
  if (/^#[\da-f]{6}$/.test(text)) return { hex: text };
  const { hex, p3 } = parseColor(text);
  return p3 && gamut === 'p3' ? { hex, p3 } : { hex };
}
