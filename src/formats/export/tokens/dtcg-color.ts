import { HSL, Lab, LCH, OKLab, P3, sRGB, to, type ColorSpace } from 'colorjs.io/fn';
import { clamp, mapTriple, round, wrapHue, type Triple } from '../../../color/math.ts';
import { shortestOklch } from '../../../color/notation.ts';
import { coordsOf } from '../../../color/parse.ts';
import { rgbFromHex, type Swatch } from '../../../color/rgb.ts';
import type { AlphaColor } from '../writing/translucent.ts';

export const TOKEN_SPACES = [
  'auto',
  'srgb',
  'display-p3',
  'oklch',
  'oklab',
  'lch',
  'lab',
  'hsl',
] as const;
export type TokenSpace = (typeof TOKEN_SPACES)[number];

const converted = (space: ColorSpace, { hex, p3 }: Swatch): Triple =>
  coordsOf(to({ space: p3 ? P3 : sRGB, coords: [...(p3 ?? rgbFromHex(hex))], alpha: 1 }, space));

// The schema refuses 1.0001 and a hue of 360, so rounding comes before the limits.
const unit = (value: number) => clamp(round(value, 6), 0, 1);
const percent = (value: number) => clamp(round(value, 4), 0, 100);
const hue = (value: number) => wrapHue(round(value, 4));

const COMPONENTS: Record<Exclude<TokenSpace, 'auto'>, (color: Swatch) => Triple> = {
  srgb: ({ hex }) => mapTriple(rgbFromHex(hex), unit),
  'display-p3': (color) => mapTriple(converted(P3, color), unit),
  oklch: shortestOklch,
  oklab(color) {
    const [lightness, a, b] = converted(OKLab, color);
    return [unit(lightness), round(a, 6), round(b, 6)];
  },
  lch(color) {
    const [lightness, chroma, angle] = converted(LCH, color);
    return [percent(lightness), round(chroma, 4), hue(angle)];
  },
  lab(color) {
    const [lightness, a, b] = converted(Lab, color);
    return [percent(lightness), round(a, 4), round(b, 4)];
  },
  hsl({ hex }) {
    const [angle, saturation, lightness] = converted(HSL, { hex });
    return [hue(angle), percent(saturation), percent(lightness)];
  },
};

export function dtcgColor(color: AlphaColor, space: TokenSpace) {
  const colorSpace = space === 'auto' ? (color.p3 ? 'display-p3' : 'srgb') : space;
  return {
    colorSpace,
    components: COMPONENTS[colorSpace](color),
    alpha: color.opacity ?? 1,
    hex: color.hex,
  };
}
