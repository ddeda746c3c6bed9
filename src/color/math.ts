export type Triple = readonly [number, number, number];
export type Matrix = readonly [Triple, Triple, Triple];

export const clamp = (value: number, min: number, max: number): number =>
  Math.min(max, Math.max(min, value));

export const lerp = (from: number, to: number, amount: number): number =>
  from + (to - from) * amount;

/** Rounds to a number of decimals, and never gives −0. */
export function round(value: number, digits = 0): number {
  const factor = 10 ** digits;
  return Math.round(value * factor) / factor + 0;
}

/** Brings an angle into 0 ≤ hue < 360. A hue already there is returned bit for bit. */
export const wrapHue = (hue: number): number =>
  hue >= 0 && hue < 360 ? hue : ((hue % 360) + 360) % 360;

/** The shorter way round between two hues, 0 to 180. */
export const hueDistance = (a: number, b: number): number => 180 - Math.abs(wrapHue(a - b) - 180);

export const mapTriple = (
  values: Triple,
  map: (value: number, index: 0 | 1 | 2) => number,
): Triple => [map(values[0], 0), map(values[1], 1), map(values[2], 2)];

export const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const multiply = (matrix: Matrix, vector: Triple): Triple => [
  dot(matrix[0], vector),
  dot(matrix[1], vector),
  dot(matrix[2], vector),
];

export function distance(a: Triple, b: Triple): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}
