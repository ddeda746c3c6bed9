import {
  A98RGB,
  deltaEOK,
  inGamut,
  OKLCH,
  P3,
  ProPhoto,
  REC_2020,
  sRGB,
  to,
  toGamutCSS,
} from 'colorjs.io/fn';
import { colorIn } from '../convert.ts';
import { largestFitting } from '../largest-fitting.ts';
import { clamp, mapTriple, round, type Triple } from '../math.ts';
import { fitsGamut, fromPolar, linearFromOklab } from '../oklab.ts';
import { coordsOf, parseColor, type ParsedColor } from '../parse.ts';
import { leastBy } from '../ranking.ts';
import { hexFromRgb, P3_DIGITS, type RgbGamut } from '../rgb.ts';

const GAMUTS = { sRGB, 'Display P3': P3, 'Adobe RGB': A98RGB, 'Rec. 2020': REC_2020, ProPhoto };

/** Measured in linear light, because a pure power curve magnifies rounding errors near zero. */
export const gamutsOf = ({ color, p3 }: ParsedColor) =>
  Object.entries(GAMUTS).map(([label, space]) => ({
    label,
    holds:
      space === sRGB ? !p3 : !p3 || inGamut(color, space.linearGamut ?? space, { epsilon: 0.001 }),
  }));

const chromaThatFits = ([lightness, chroma, hue]: Triple, gamut: RgbGamut) =>
  largestFitting(chroma, (tried) =>
    fitsGamut(linearFromOklab(fromPolar([lightness, tried, hue]), gamut)),
  );

const LIGHTNESS_STEPS = 400;

/** The nearest lightness that holds the chroma, or if none does, the one that holds most. */
function keepChroma([own, chroma, hue]: Triple, gamut: RgbGamut): Triple {
  const levels = Array.from({ length: LIGHTNESS_STEPS + 1 }, (_, step) => step / LIGHTNESS_STEPS);
  const candidates = levels.map((level): Triple => [
    level,
    chromaThatFits([level, chroma, hue], gamut),
    hue,
  ]);
  const most = Math.max(...candidates.map(([, held]) => held));
  return leastBy(
    candidates.filter(([, held]) => held === most),
    ([level]) => Math.abs(level - own),
  );
}

/** What each way of mapping makes of a colour: CSS text, and its ΔE OK from the colour. */
export function gamutMappings(given: ParsedColor, gamut: RgbGamut) {
  const { color } = given;
  const space = gamut === 'p3' ? P3 : sRGB;
  const [own, chroma, hue] = coordsOf(to(color, OKLCH));
  const oklch: Triple = [clamp(own, 0, 1), chroma, hue];
  const fits = !given.p3 || inGamut(color, space);
  const methods = {
    Clip: () => color,
    'Keep lightness': () => colorIn(OKLCH, [oklch[0], chromaThatFits(oklch, gamut), hue]),
    'Keep chroma': () => colorIn(OKLCH, keepChroma(oklch, gamut)),
    'CSS Color 4': () => toGamutCSS(color, { space }),
  };
  return Object.entries(methods).map(([label, map]) => {
    if (!given.p3) return { label, text: given.hex, moved: 0 };
    const rgb = mapTriple(coordsOf(to(fits ? color : map(), space)), (c) =>
      round(clamp(c, 0, 1), P3_DIGITS),
    );
    const text = gamut === 'p3' ? `color(display-p3 ${rgb.join(' ')})` : hexFromRgb(rgb);
    return { label, text, moved: deltaEOK(parseColor(text).color, color) };
  });
}
