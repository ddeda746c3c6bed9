import { Lab_D65, OKLrab, sRGB, to } from 'colorjs.io/fn';
import { clippedHex, colorIn, coordsIn } from './convert.ts';
import { hexFromOklch } from './fit-chroma.ts';
import { lerp, mapTriple } from './math.ts';
import { oklchOf } from './oklab.ts';
import { coordsOf } from './parse.ts';
import { hexFromInt, intFromHex } from './rgb.ts';

function inOklch(hex: string, lightness: (own: number) => number, chromaFactor = 1): string {
  const [own, chroma, hue] = oklchOf({ hex });
  return hexFromOklch([lightness(own), chroma * chromaFactor, hue]);
}

/** Amounts run from 0 to 1. Lightness moves by a share of the way left, so black lightens too. */
export const ADJUSTMENTS = {
  lighten: (hex: string, amount: number) => inOklch(hex, (own) => lerp(own, 1, amount)),
  darken: (hex: string, amount: number) => inOklch(hex, (own) => lerp(own, 0, amount)),
  saturate: (hex: string, amount: number) => inOklch(hex, (own) => own, 1 + amount),
  desaturate: (hex: string, amount: number) => inOklch(hex, (own) => own, 1 - amount),
  invert: (hex: string) => hexFromInt(~intFromHex(hex)),
};

/**
 * OKLab with Ottosson's revised lightness. With the plain lightness, the darkest shades all look
 * black.
 */
const MIX_SPACES = { oklab: OKLrab, lab: Lab_D65 };
export type VariationSpace = keyof typeof MIX_SPACES;

/** Even steps towards white, black and mid grey, leaving out both ends. */
export function variationsOf(hex: string, count: number, spaceId: VariationSpace) {
  const space = MIX_SPACES[spaceId];
  const start = coordsIn(space, hex);
  function towards(level: number) {
    const end = coordsOf(to(colorIn(sRGB, [level, level, level]), space));
    return Array.from({ length: count }, (_, step) => {
      const mixed = mapTriple(start, (own, i) => lerp(own, end[i], (step + 1) / (count + 1)));
      return clippedHex(colorIn(space, mixed));
    });
  }
  return { tints: towards(1), shades: towards(0), tones: towards(0.5) };
}
