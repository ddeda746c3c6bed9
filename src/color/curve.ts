import { lerp } from './math.ts';

/** Points `[x, y]` in rising order of x, joined by straight lines. */
export type Curve = readonly (readonly [number, number])[];

/** A curve's value. Beyond its first and last point it stays level. */
export function along(curve: Curve, x: number): number {
  let before: Curve[number] | undefined;
  for (const point of curve) {
    if (x <= point[0]) {
      if (!before) return point[1];
      return lerp(before[1], point[1], (x - before[0]) / (point[0] - before[0]));
    }
    before = point;
  }
  return before?.[1] ?? 0;
}
