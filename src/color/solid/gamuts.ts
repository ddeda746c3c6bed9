// The solid keeps every colour as linear sRGB, whose channels pass 0 and 1 for wider colours.
import { P3_Linear, REC_2020_Linear, sRGB_Linear, type ColorSpace } from 'colorjs.io/fn';
import { LUMINANCE_WEIGHTS } from '../contrast.ts';
import { dot, mapTriple, multiply, type Matrix, type Triple } from '../math.ts';
import { linearFromHex, toLinear, type Swatch } from '../rgb.ts';

/** From narrow to wide. */
export const GAMUTS = ['srgb', 'p3', 'rec2020'] as const;
export type Gamut = (typeof GAMUTS)[number];

export const GAMUT_LABELS: Record<Gamut, string> = {
  srgb: 'sRGB',
  p3: 'Display P3',
  rec2020: 'Rec. 2020',
};

const IDENTITY: Matrix = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The matrix from one linear space of colorjs.io to another. */
export function matrixBetween(from: ColorSpace, to: ColorSpace): Matrix {
  const row = (index: number) =>
    mapTriple([0, 0, 0], (_, column) => from.to(to, [...IDENTITY[column]])[index] ?? 0);
  return [row(0), row(1), row(2)];
}

export const LINEAR_SPACES = { srgb: sRGB_Linear, p3: P3_Linear, rec2020: REC_2020_Linear };

export const FROM_SRGB: Record<Gamut, Matrix> = {
  srgb: IDENTITY,
  p3: matrixBetween(sRGB_Linear, P3_Linear),
  rec2020: matrixBetween(sRGB_Linear, REC_2020_Linear),
};

const SRGB_FROM_P3 = matrixBetween(P3_Linear, sRGB_Linear);

export const linearOf = ({ hex, p3 }: Swatch): Triple =>
  p3 ? multiply(SRGB_FROM_P3, mapTriple(p3, toLinear)) : linearFromHex(hex);

export const luminanceOf = (linear: Triple): number => dot(LUMINANCE_WEIGHTS.srgb, linear);

/** Above 0 outside a gamut. A negative channel counts against the largest, to suit dark colours. */
export function overshoot(linear: Triple, gamut: Gamut): number {
  const own = gamut === 'srgb' ? linear : multiply(FROM_SRGB[gamut], linear);
  const most = Math.max(own[0], own[1], own[2], 1e-9);
  return Math.max(most - 1, -Math.min(own[0], own[1], own[2]) / most) - 1e-6;
}

/** The index in `GAMUTS` of the narrowest that holds a colour, or of the widest. */
export function narrowestGamut(linear: Triple): 0 | 1 | 2 {
  if (overshoot(linear, 'srgb') <= 0) return 0;
  return overshoot(linear, 'p3') <= 0 ? 1 : 2;
}
