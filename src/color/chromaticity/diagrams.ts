import { sRGB_Linear, XYZ_D65 } from 'colorjs.io/fn';
import { mapTriple, multiply, type Triple } from '../math.ts';
import { LINEAR_SPACES, matrixBetween, type Gamut } from '../solid/gamuts.ts';

export type Point = readonly [number, number];
export type DiagramId = 'xy' | 'uv';

export interface Diagram {
  label: string;
  axes: readonly [string, string];
  fromXy(xy: Point): Point;
  toXy(point: Point): Point;
}

export const DIAGRAMS: Record<DiagramId, Diagram> = {
  xy: { label: 'CIE 1931 xy', axes: ['x', 'y'], fromXy: (xy) => xy, toXy: (xy) => xy },
  uv: {
    label: 'CIE 1976 u′v′',
    axes: ['u′', 'v′'],
    fromXy: ([x, y]) => [(4 * x) / (12 * y - 2 * x + 3), (9 * y) / (12 * y - 2 * x + 3)],
    toXy: ([u, v]) => [(9 * u) / (6 * u - 16 * v + 12), (4 * v) / (6 * u - 16 * v + 12)],
  },
};

const XYZ_FROM_SRGB = matrixBetween(sRGB_Linear, XYZ_D65);
const SRGB_FROM_XYZ = matrixBetween(XYZ_D65, sRGB_Linear);

const xyFromXyz = ([x, y, z]: Triple): Point => [x / (x + y + z), y / (x + y + z)];

export const WHITE_XY = xyFromXyz(multiply(XYZ_FROM_SRGB, [1, 1, 1]));

/** Black has no chromaticity, so it is put with the greys. */
export const xyFromLinear = (linear: Triple): Point =>
  linear.some((channel) => channel > 0) ? xyFromXyz(multiply(XYZ_FROM_SRGB, linear)) : WHITE_XY;

/** Red, green and blue. */
export function primariesOf(gamut: Gamut): Point[] {
  const [x, y, z] = matrixBetween(LINEAR_SPACES[gamut], XYZ_D65);
  return ([0, 1, 2] as const).map((index) => xyFromXyz([x[index], y[index], z[index]]));
}

/** A bright sRGB colour to stand for a chromaticity. */
export function tintOf([x, y]: Point): Triple {
  const linear = mapTriple(multiply(SRGB_FROM_XYZ, [x, y, 1 - x - y]), (c) => Math.max(0, c));
  // Scaling by the largest channel would leave bright creases where two channels tie.
  const size = (linear[0] ** 6 + linear[1] ** 6 + linear[2] ** 6) ** (1 / 6);
  return mapTriple(linear, (channel) => channel / size);
}
