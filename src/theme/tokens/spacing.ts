import { round } from '../../color/math.ts';
import { recordOf } from '../../lib/records.ts';

/** Each step is named for its multiple of the base, as in Tailwind. */
export const SPACING_STEPS = ['1', '2', '3', '4', '5', '6', '8', '10', '12', '16'] as const;

/** Lengths in px. Step 1 is the base. */
export type Spacing = Record<(typeof SPACING_STEPS)[number], number>;

export const buildSpacing = (base: number): Spacing =>
  recordOf(SPACING_STEPS, (step) => round(base * Number(step), 2));
