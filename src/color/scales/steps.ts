import { lerp } from '../math.ts';

export interface ScaleStep {
  label: number;
  hex: string;
}

export const STEP_COUNT = { min: 2, max: 40 };

/** Tailwind's labels for 9, 10 or 11 steps, and round numbers over the same range for the rest. */
export function stepLabels(count: number): number[] {
  if (!Number.isInteger(count) || count < STEP_COUNT.min || count > STEP_COUNT.max) {
    throw new Error(`A scale has ${STEP_COUNT.min} to ${STEP_COUNT.max} steps.`);
  }
  if (count === 10) return [50, ...stepLabels(9)];
  if (count === 11) return [...stepLabels(10), 950];
  const [first, last, unit] = count < 10 ? [100, 900, 50] : [50, 950, count < 20 ? 25 : 10];
  return Array.from(
    { length: count },
    (_, index) => Math.round(lerp(first, last, index / (count - 1)) / unit) * unit,
  );
}
