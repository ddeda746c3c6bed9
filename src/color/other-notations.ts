import { HCT, HSV, Luv, sRGB, to, XYZ_D65, type ColorSpace } from 'colorjs.io/fn';
import { hexFromAnsi } from './ansi.ts';
import { largestFitting } from './largest-fitting.ts';
import { clamp, mapTriple, round, type Triple } from './math.ts';
import { hexFromRgb } from './rgb.ts';

const CHANNEL = String.raw`(-?(?:\d+\.?\d*|\.\d+))(?:%|deg|°)?`;
const FUNCTION = new RegExp(
  String.raw`^(hs[vb]|hct|luv)\( ?${CHANNEL}[ ,]+${CHANNEL}[ ,]+${CHANNEL} ?\)$`,
);

function convert(from: ColorSpace, coords: Triple, space: ColorSpace): Triple {
  const converted = to({ space: from, coords: [...coords], alpha: 1 }, space).coords;
  return mapTriple(coords, (_, index) => converted[index] ?? 0);
}

/** Within what rounds to a byte. */
const fitsSrgb = (rgb: Triple) => rgb.every((channel) => Math.abs(channel - 0.5) < 0.502);

/** As in Material, chroma gives way to sRGB, and hue and tone stay. */
function hexOfHct(hue: number, chroma: number, tone: number): string {
  if (tone <= 0 || tone >= 100) return tone <= 0 ? '#000000' : '#ffffff';
  const at = (tried: number) => convert(HCT, [hue, tried, tone], sRGB);
  return hexFromRgb(at(largestFitting(clamp(chroma, 0, 150), (tried) => fitsSrgb(at(tried)))));
}

/** Turns HSV, HCT, Luv and ANSI, which CSS lacks, into CSS. Null for any other text. */
export function cssFromOtherNotation(text: string): string | null {
  const match = FUNCTION.exec(text);
  if (!match) return hexFromAnsi(text);
  const [first, second, third] = [Number(match[2]), Number(match[3]), Number(match[4])];
  if (match[1] === 'hct') return hexOfHct(first, second, third);
  if (match[1] !== 'luv') {
    return hexFromRgb(convert(HSV, [first, clamp(second, 0, 100), clamp(third, 0, 100)], sRGB));
  }
  const xyz = convert(Luv, [clamp(first, 0, 100), second, third], XYZ_D65);
  const rgb = convert(XYZ_D65, xyz, sRGB);
  if (fitsSrgb(rgb)) return hexFromRgb(rgb);
  return `color(xyz-d65 ${xyz.map((value) => round(value, 6)).join(' ')})`;
}
