import { dot, mapTriple, type Triple } from './math.ts';
import { intFromHex, linearByte, toLinear, type RgbGamut, type Swatch } from './rgb.ts';

/** Each primary's share of luminance: WCAG 2 for sRGB, the XYZ matrix of CSS Color 4 for P3. */
export const LUMINANCE_WEIGHTS: Record<RgbGamut, Triple> = {
  srgb: [0.2126, 0.7152, 0.0722],
  p3: [0.2289745640697488, 0.6917385218365064, 0.079286914093745],
};

export function luminance(hex: string): number {
  const rgb = intFromHex(hex);
  const weights = LUMINANCE_WEIGHTS.srgb;
  // With no array in between, because a build measures thousands of pairs.
  return (
    weights[0] * linearByte(rgb >> 16) +
    weights[1] * linearByte(rgb >> 8) +
    weights[2] * linearByte(rgb)
  );
}

const wideLuminance = ({ hex, p3 }: Swatch): number =>
  p3 ? dot(LUMINANCE_WEIGHTS.p3, mapTriple(p3, toLinear)) : luminance(hex);

export const ratioOfLuminances = (a: number, b: number): number =>
  (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);

/** The WCAG 2 ratio. Where a P3 screen shows other values, the lower of the two ratios. */
export function contrastRatio(a: Swatch, b: Swatch): number {
  const ratio = ratioOfLuminances(luminance(a.hex), luminance(b.hex));
  if (!a.p3 && !b.p3) return ratio;
  return Math.min(ratio, ratioOfLuminances(wideLuminance(a), wideLuminance(b)));
}

/** Cuts and never rounds up, so that a failing 4.496 does not read as 4.5. */
export function formatRatio(ratio: number, digits = 2): string {
  const factor = 10 ** digits;
  return `${(Math.floor(ratio * factor + 1e-9) / factor).toFixed(digits)}:1`;
}

/** Black or white, whichever reads better on a colour. */
export const inkOn = (hex: string): string => (luminance(hex) > 0.179 ? '#000000' : '#ffffff');

/** Tone is CIE L*, from 0 to 100. It depends on luminance alone, so it decides contrast. */
export const luminanceOfTone = (tone: number): number =>
  tone > 8 ? ((tone + 16) / 116) ** 3 : (tone * 27) / 24389;

export const toneOfLuminance = (y: number): number =>
  y > 216 / 24389 ? 116 * Math.cbrt(y) - 16 : (y * 24389) / 27;

export const toneOf = (hex: string): number => toneOfLuminance(luminance(hex));
