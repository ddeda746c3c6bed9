import { memoOfThree } from '../lib/memo.ts';
import { LUMINANCE_WEIGHTS, luminanceOfTone } from './contrast.ts';
import { clamp, dot, mapTriple, round, type Triple } from './math.ts';
import { fitsGamut, fromPolar, linearFromOklab } from './oklab.ts';
import { fromLinear, hexFromLinear, P3_DIGITS, type RgbGamut, type Swatch } from './rgb.ts';

/** Linear RGB of a hue and chroma at a luminance, or null if the gamut has no such colour. */
function solveLightness(hue: number, chroma: number, y: number, gamut: RgbGamut): Triple | null {
  const [, a, b] = fromPolar([0, chroma, hue]);
  let lightness = Math.cbrt(y);
  for (let step = 0; step < 12; step++) {
    const linear = linearFromOklab([lightness, a, b], gamut);
    const miss = Math.cbrt(y) - Math.cbrt(dot(LUMINANCE_WEIGHTS[gamut], linear));
    if (Math.abs(miss) < 1e-6) return fitsGamut(linear) ? linear : null;
    // The cube root of luminance rises almost one for one with lightness.
    lightness += miss;
  }
  return null;
}

function solve(hue: number, chroma: number, y: number, gamut: RgbGamut) {
  const whole = solveLightness(hue, chroma, y, gamut);
  if (whole) return { linear: whole, chroma };
  let best: { linear: Triple; chroma: number } = { linear: [y, y, y], chroma: 0 };
  let tooMuch = chroma;
  while (tooMuch - best.chroma > 2e-5) {
    const middle = (best.chroma + tooMuch) / 2;
    const linear = solveLightness(hue, middle, y, gamut);
    if (linear) best = { linear, chroma: middle };
    else tooMuch = middle;
  }
  return best;
}

/** Below this gain in chroma, a P3 value would differ from its fallback by rounding alone. */
const VISIBLE_GAIN = 0.002;

function swatchAt(hue: number, chroma: number, tone: number, gamut: RgbGamut): Swatch {
  const y = luminanceOfTone(clamp(tone, 0, 100));
  const narrow = solve(hue, chroma, y, 'srgb');
  const hex = hexFromLinear(narrow.linear);
  if (gamut === 'srgb' || narrow.chroma === chroma || tone <= 0 || tone >= 100) return { hex };
  const wide = solve(hue, chroma, y, 'p3');
  if (wide.chroma - narrow.chroma < VISIBLE_GAIN) return { hex };
  return { hex, p3: mapTriple(wide.linear, (c) => round(clamp(fromLinear(c), 0, 1), P3_DIGITS)) };
}

/**
 * The cache holds about ten themes. It pays because a theme's six schemes share most of their
 * colours.
 */
const MOST_KEPT = 6000;

const SOLVERS = {
  srgb: memoOfThree((hue, chroma, tone) => swatchAt(hue, chroma, tone, 'srgb'), MOST_KEPT),
  p3: memoOfThree((hue, chroma, tone) => swatchAt(hue, chroma, tone, 'p3'), MOST_KEPT),
};

/**
 * The OKLCH colour of a hue and chroma at a tone. Only chroma gives way to the gamut, so a P3
 * colour and its sRGB fallback have the same luminance, and so the same contrast.
 */
export const oklchAtTone = (
  hue: number,
  chroma: number,
  tone: number,
  gamut: RgbGamut,
): Readonly<Swatch> => SOLVERS[gamut](hue, chroma, tone);
