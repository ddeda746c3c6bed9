// Two colours that have 2:1 and 9:1 against white have 9 / 2 = 4.5:1 between them.
// So a step is planned as its depth, the logarithm of its ratio against white, and the promise
// becomes a least distance between depths.
import { contrastRatio, formatRatio } from '../contrast.ts';
import { largestFitting } from '../largest-fitting.ts';
import { lerp, round } from '../math.ts';
import { leastBy, sortedBy } from '../ranking.ts';
import { END_OF, firstPassing } from './reach.ts';
import { stepLabels, type ScaleStep } from './steps.ts';

export interface Guarantee {
  count: number;
  /** Any two steps whose labels differ by `distance` or more have `ratio`. */
  distance: number;
  ratio: number;
}

interface Slot {
  label: number;
  /** Where the step would lie if nothing were promised. */
  ideal: number;
  /** The seed, if this is its step. */
  fixed?: string;
}

const depthOf = (hex: string) => Math.log(contrastRatio({ hex }, { hex: END_OF.lighter }));

/** The ends that a scale has unless the promise needs more: a tint, and a shade short of black. */
const [TINT, SHADE, BLACK] = [Math.log(1.05), Math.log(17), depthOf(END_OF.darker)];
/** Rounding to 8 bits deepens a step by up to about this much. */
const ROUNDING = 0.012;
/** The seed gets a step only if no gap then shrinks below this share of an even one. */
const LEAST_EVENNESS = 0.5;

/** The pair that the promise covers and that has the least contrast. */
export function weakestPair(steps: ScaleStep[], distance: number) {
  const pairs = steps.flatMap((light) =>
    steps
      .filter((dark) => dark.label - light.label >= distance)
      .map((dark) => ({ light, dark, ratio: contrastRatio(light, dark) })),
  );
  return leastBy(pairs, ({ ratio }) => ratio);
}

function refuseImpossible(labels: number[], { distance, ratio }: Guarantee): void {
  const chain: number[] = [];
  for (const label of labels)
    if (label - (chain.at(-1) ?? -Infinity) >= distance) chain.push(label);
  if (chain.length < 2) throw new Error(`No two steps of this scale are ${distance} apart.`);
  const needed = ratio ** (chain.length - 1);
  if (needed <= 21) return;
  const ends = `${chain[0]} and ${chain.at(-1)}`;
  const amount = needed < 1000 ? formatRatio(needed, 1) : 'over 1000:1';
  throw new Error(
    `Steps ${chain.join(', ')} are each at least ${distance} apart, so ${ends} would need ${amount}. Black on white has only 21:1.`,
  );
}

/** The deepest that each step may lie with room left for those after it; null if there is none. */
function deepest(slots: Slot[], guarantee: Guarantee, slope: number, margin: number) {
  const limits: { label: number; depth: number }[] = [];
  for (const { label, fixed } of slots.toReversed()) {
    const gap = (to: number) => leastGap(to - label, guarantee, slope, margin);
    const depth = Math.min(BLACK, ...limits.map((next) => next.depth - gap(next.label)));
    if (depth < (fixed ? depthOf(fixed) : -1e-9)) return null;
    limits.unshift({ label, depth: fixed ? depthOf(fixed) : depth });
  }
  return limits.map(({ depth }) => depth);
}

const leastGap = (apart: number, { distance, ratio }: Guarantee, slope: number, margin = 0) =>
  Math.max(apart * slope, apart >= distance ? Math.log(ratio) + margin : 0);

/** Colours for the slots that keep the promise on their hex values, or null. */
function fill(seed: string, slots: Slot[], guarantee: Guarantee, slope: number, margin: number) {
  const limits = deepest(slots, guarantee, slope, margin);
  if (!limits) return null;
  const steps: ScaleStep[] = [];
  for (const [index, { label, ideal, fixed }] of slots.entries()) {
    const after = steps.map(
      (step) => depthOf(step.hex) + leastGap(label - step.label, guarantee, 0),
    );
    const last = steps.at(-1);
    const spaced = last ? depthOf(last.hex) + (label - last.label) * slope : 0;
    const wanted = Math.min(Math.max(ideal, spaced), limits[index] ?? BLACK);
    const least = Math.max(wanted, ...after) - 1e-12;
    const hex = fixed ?? firstPassing(seed, 'darker', (tried) => depthOf(tried) >= least);
    if (!hex || (last && depthOf(hex) <= depthOf(last.hex))) return null;
    steps.push({ label, hex });
  }
  return weakestPair(steps, guarantee.distance).ratio >= guarantee.ratio ? steps : null;
}

/** A scale from light to dark that keeps a promise of contrast. Throws with the reason if none can. */
export function guaranteedScale(seed: string, guarantee: Guarantee): ScaleStep[] {
  const labels = stepLabels(guarantee.count);
  refuseImpossible(labels, guarantee);
  const [first, last] = [Math.min(...labels), Math.max(...labels)];
  const even = labels.map((label) => ({
    label,
    ideal: lerp(TINT, SHADE, (label - first) / (last - first)),
  }));
  const evenSlope = (SHADE - TINT) / (last - first);

  const depth = depthOf(seed);
  const through = (at: number): Slot[] =>
    labels.map((label) => {
      if (label === at) return { label, ideal: depth, fixed: seed };
      const [end, endLabel] = label < at ? [TINT, first] : [SHADE, last];
      return { label, ideal: lerp(depth, end, (label - at) / (endLabel - at)) };
    });
  function attempt(slots: Slot[], leastSlope: number, margin: number) {
    const slope = largestFitting(
      evenSlope,
      (tried) => deepest(slots, guarantee, tried, margin) !== null,
    );
    // The slope stays below the steepest possible, so that the ends need not be pure white and
    // black.
    return slope > leastSlope ? fill(seed, slots, guarantee, slope * 0.8, margin) : null;
  }

  const nearest = sortedBy(even, ({ ideal }) => Math.abs(ideal - depth)).slice(0, 2);
  for (const { label } of nearest) {
    const steps = attempt(through(label), evenSlope * LEAST_EVENNESS, ROUNDING);
    if (steps) return steps;
  }
  const steps = attempt(even, 0, ROUNDING) ?? attempt(even, 0, 0);
  if (steps) return steps;
  throw new Error(
    `${round(guarantee.ratio, 2)}:1 across ${guarantee.distance} takes all the range from white to black, and leaves none to tell neighbouring steps apart.`,
  );
}
