// Björn Ottosson's OKLab, with the matrices of CSS Color 4. colorjs.io gives the same values;
// this direct form serves the loops that convert thousands of colours for one edit.
import { distance, mapTriple, multiply, wrapHue, type Matrix, type Triple } from './math.ts';
import { linearFromHex, toLinear, type RgbGamut, type Swatch } from './rgb.ts';

const LAB_FROM_LMS: Matrix = [
  [0.210454268309314, 0.7936177747023054, -0.0040720430116193],
  [1.9779985324311684, -2.42859224204858, 0.450593709617411],
  [0.0259040424655478, 0.7827717124575296, -0.8086757549230774],
];

const LMS_FROM_LAB: Matrix = [
  [1, 0.3963377773761749, 0.2158037573099136],
  [1, -0.1055613458156586, -0.0638541728258133],
  [1, -0.0894841775298119, -1.2914855480194092],
];

const LMS_FROM_RGB: Record<RgbGamut, Matrix> = {
  srgb: [
    [0.412221469470763, 0.5363325372617348, 0.0514459932675022],
    [0.2119034958178252, 0.6806995506452344, 0.1073969535369406],
    [0.0883024591900564, 0.2817188391361215, 0.6299787016738222],
  ],
  p3: [
    [0.4813798527499543, 0.4621183710113182, 0.0565017762387276],
    [0.2288319418112447, 0.6532168193835677, 0.1179512388051878],
    [0.0839457523229932, 0.2241652709775665, 0.6918889766994404],
  ],
};

const RGB_FROM_LMS: Record<RgbGamut, Matrix> = {
  srgb: [
    [4.076741636075957, -3.3077115392580616, 0.2309699031821044],
    [-1.2684379732850317, 2.6097573492876887, -0.3413193760026573],
    [-0.0041960761386756, -0.7034186179359362, 1.7076146940746117],
  ],
  p3: [
    [3.1277689713618737, -2.2571357625916386, 0.1293667912297652],
    [-1.0910090184377979, 2.4133317103069225, -0.3223226918691248],
    [-0.0260108019385705, -0.508041331704167, 1.5340521336427373],
  ],
};

export const oklabFromLinear = (linear: Triple, gamut: RgbGamut = 'srgb'): Triple =>
  multiply(LAB_FROM_LMS, mapTriple(multiply(LMS_FROM_RGB[gamut], linear), Math.cbrt));

export function linearFromOklab(lab: Triple, gamut: RgbGamut = 'srgb'): Triple {
  const [l, m, s] = multiply(LMS_FROM_LAB, lab);
  return multiply(RGB_FROM_LMS[gamut], [l * l * l, m * m * m, s * s * s]);
}

export const oklabOf = ({ hex, p3 }: Swatch): Triple =>
  p3 ? oklabFromLinear(mapTriple(p3, toLinear), 'p3') : oklabFromLinear(linearFromHex(hex));

/** Lightness, chroma and hue. A grey has chroma 0 and hue 0. */
export function toPolar([lightness, a, b]: Triple): Triple {
  const chroma = Math.hypot(a, b);
  if (chroma < 1e-6) return [lightness, 0, 0];
  return [lightness, chroma, wrapHue((Math.atan2(b, a) * 180) / Math.PI)];
}

export function fromPolar([lightness, chroma, hue]: Triple): Triple {
  const angle = (hue * Math.PI) / 180;
  return [lightness, chroma * Math.cos(angle), chroma * Math.sin(angle)];
}

export const oklchOf = (swatch: Swatch): Triple => toPolar(oklabOf(swatch));

/** A just noticeable difference, in ΔE OK. */
export const NOTICEABLE = 0.02;

export const deltaEOk = (a: Swatch, b: Swatch): number => distance(oklabOf(a), oklabOf(b));

export const fitsGamut = (linear: Triple, slack = 1e-6): boolean =>
  linear.every((channel) => channel >= -slack && channel <= 1 + slack);
