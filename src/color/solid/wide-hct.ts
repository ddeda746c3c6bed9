// HCT is the hue and chroma of CAM16 (Li et al., 2017) with CIE L*, and neither ends at sRGB: only
// the 8-bit colours of Google's library do. This is the same model, under the library's own viewing
// conditions, for any linear RGB.
import { ViewingConditions } from '@material/material-color-utilities';
import { luminanceOfTone, toneOfLuminance } from '../contrast.ts';
import { clamp, dot, mapTriple, multiply, wrapHue, type Matrix, type Triple } from '../math.ts';
import { luminanceOf } from './gamuts.ts';

const { n, aw, nbb, ncb, c, nc, rgbD, fl, z } = ViewingConditions.DEFAULT;

/** The library's figures, which differ from those of CSS in the fourth decimal. */
const XYZ_FROM_RGB: Matrix = [
  [0.41233895, 0.35762064, 0.18051042],
  [0.2126, 0.7152, 0.0722],
  [0.01932141, 0.11916382, 0.95034478],
];

const CONES_FROM_XYZ: Matrix = [
  [0.401288, 0.650173, -0.051461],
  [-0.250268, 1.204414, 0.045854],
  [-0.002079, 0.048952, 0.953127],
];

const byRow = (row: (index: 0 | 1 | 2) => Triple): Matrix => [row(0), row(1), row(2)];
const transposed = (matrix: Matrix) =>
  byRow((row) => [matrix[0][row], matrix[1][row], matrix[2][row]]);

const cross = (a: Triple, b: Triple): Triple => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function inverted([a, b, last]: Matrix): Matrix {
  const determinant = dot(a, cross(b, last));
  const adjugate = transposed([cross(b, last), cross(last, a), cross(a, b)]);
  return byRow((row) => mapTriple(adjugate[row], (value) => value / determinant));
}

const CONES_FROM_RGB = byRow((row) =>
  mapTriple(
    multiply(transposed(XYZ_FROM_RGB), CONES_FROM_XYZ[row]),
    (value) => value * fl * (rgbD[row] ?? 1),
  ),
);
const RGB_FROM_CONES = inverted(CONES_FROM_RGB);

const CHROMA_SCALE = (1.64 - 0.29 ** n) ** 0.73;
const eccentricity = (angle: number) => (Math.cos(angle + 2) + 3.8) * (12_500 / 13) * nc * ncb;

/** Twice as fast as `**` in V8. */
const power = (base: number, exponent: number) => Math.exp(Math.log(base) * exponent);

function compress(cone: number): number {
  const response = power(Math.abs(cone), 0.42);
  return (Math.sign(cone) * 400 * response) / (response + 27.13);
}

function expand(response: number): number {
  const size = Math.abs(response);
  return Math.sign(response) * power((27.13 * size) / (400 - size), 1 / 0.42);
}

/** Tone, chroma and hue: the order of OKLCH. */
export function hctFromLinear(linear: Triple): Triple {
  const [red, green, blue] = mapTriple(multiply(CONES_FROM_RGB, linear), compress);
  const a = (11 * red - 12 * green + blue) / 11;
  const b = (red + green - 2 * blue) / 9;
  const angle = Math.atan2(b, a);
  const achromatic = Math.max(0, 2 * red + green + blue / 20) * nbb;
  const t = (eccentricity(angle) * Math.hypot(a, b)) / (red + green + 1.05 * blue + 0.305);
  const chroma = power(Math.abs(t), 0.9) * CHROMA_SCALE * power(achromatic / aw, (c * z) / 2);
  return [toneOfLuminance(luminanceOf(linear)), chroma, wrapHue((angle * 180) / Math.PI)];
}

/**
 * The search stops when luminance is within this share of its target. Scaling away the rest changes
 * chroma by under 0.02.
 */
const CLOSE_ENOUGH = 4e-4;
const MOST_TRIES = 12;

/**
 * The colours of one hue and tone, by chroma. Each needs a search for CAM16's lightness J. Asked for
 * in even steps, the last three answers predict the next so well that one try is mostly enough.
 */
export function hctRay(hue: number, tone: number): (chroma: number) => Triple | null {
  const y = luminanceOfTone(tone);
  const angle = (hue * Math.PI) / 180;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const p1 = 23 * eccentricity(angle);
  const lean = 11 * cos + 108 * sin;

  function colorAt(logChroma: number, logJ: number): Triple {
    const t = Math.exp((logChroma - logJ / 2) / 0.9);
    const p2 = (aw / nbb) * Math.exp(logJ / (c * z));
    const radius = (23 * (p2 + 0.305) * t) / (p1 + t * lean);
    const a = radius < 0 ? Number.NaN : radius * cos;
    const b = radius * sin;
    return multiply(RGB_FROM_CONES, [
      expand((460 * p2 + 451 * a + 288 * b) / 1403),
      expand((460 * p2 - 891 * a - 261 * b) / 1403),
      expand((460 * p2 - 220 * a - 6300 * b) / 1403),
    ]);
  }

  // In an object, because V8 allocates whenever a closure's own variable takes a new fraction.
  const last = { logJ: Math.log(y) * 0.54, change: 0, bend: 0, slope: 1.85, count: 0 };

  return (chroma) => {
    const logChroma = Math.log(chroma / CHROMA_SCALE);
    let logJ = last.logJ + last.change + last.bend;
    let step = 0;
    let missBefore = 0;
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const linear = colorAt(logChroma, logJ);
      const ratio = luminanceOf(linear) / y;
      const miss = ratio - 1;
      if (tries > 0) last.slope = clamp((miss - missBefore) / step, 0.5, 20);
      step = clamp(-miss / last.slope, -0.5, 0.5);
      logJ += step;
      missBefore = miss;
      if (!(Math.abs(miss) < CLOSE_ENOUGH)) continue;
      const change = last.count > 0 ? logJ - last.logJ : 0;
      last.bend = last.count > 1 ? change - last.change : 0;
      last.change = change;
      last.logJ = logJ;
      last.count++;
      return [linear[0] / ratio, linear[1] / ratio, linear[2] / ratio];
    }
    return null;
  };
}
