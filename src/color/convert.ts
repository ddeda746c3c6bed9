import { sRGB, to, type ColorSpace, type PlainColorObject } from 'colorjs.io/fn';
import { mapTriple, type Triple } from './math.ts';
import { coordsOf } from './parse.ts';
import { hexFromRgb, rgbFromHex } from './rgb.ts';

export const colorIn = (space: ColorSpace, coords: Triple): PlainColorObject => ({
  space,
  coords: [...coords],
  alpha: 1,
});

export const colorOf = (hex: string): PlainColorObject => colorIn(sRGB, rgbFromHex(hex));

/** A grey's missing hue reads as 0. */
export const coordsIn = (space: ColorSpace, hex: string): Triple =>
  coordsOf(to(colorOf(hex), space));

export const rgbOf = (color: PlainColorObject): Triple => coordsOf(to(color, sRGB));

/** Clips to sRGB. The nudge makes an exact half round up, whatever error the conversion left. */
export const clippedHex = (color: PlainColorObject): string =>
  hexFromRgb(mapTriple(rgbOf(color), (channel) => channel + 1e-9));
