import { apcaLc } from '../apca.ts';
import { contrastRatio, luminance } from '../contrast.ts';
import { quote } from '../../lib/messages.ts';
import { END_OF, firstPassing, type Side } from './reach.ts';
import { STEP_COUNT } from './steps.ts';

/** Each measures a colour as text on a background. */
const METRICS = {
  wcag: {
    least: 1,
    measure: (hex: string, background: string) => contrastRatio({ hex }, { hex: background }),
  },
  apca: {
    least: 0,
    measure: (hex: string, background: string) => Math.abs(apcaLc(hex, background)),
  },
};

export type Metric = keyof typeof METRICS;

export interface ContrastRequest {
  metric: Metric;
  targets: number[];
  background: string;
  /** Null for the side of the background that has more room. All steps keep to one side. */
  side: Side | null;
}

export interface ContrastStep {
  label: number;
  target: number;
  /** Null if the target is out of reach. */
  hex: string | null;
  /** The step's contrast, or for an unreachable target the most that its side offers. */
  reached: number;
}

export function contrastScale(seed: string, request: ContrastRequest): ContrastStep[] {
  const { background, targets } = request;
  const measure = (hex: string) => METRICS[request.metric].measure(hex, background);
  const side =
    request.side ?? (measure(END_OF.darker) >= measure(END_OF.lighter) ? 'darker' : 'lighter');
  // Contrast rises on both sides of the background, so the search has to ignore the other one.
  const isOnSide = (hex: string) =>
    (luminance(hex) - luminance(background)) * (side === 'darker' ? -1 : 1) >= 0;
  return targets.map((target, index) => {
    const hex = firstPassing(seed, side, (tried) => isOnSide(tried) && measure(tried) >= target);
    return { label: (index + 1) * 100, target, hex, reached: measure(hex ?? END_OF[side]) };
  });
}

/** Reads a list such as `3, 4.5:1, 7` or `Lc 60 75`, in rising order. Throws with the cause. */
export function readTargets(text: string, metric: Metric): number[] {
  const words = text
    .replace(/:1\b|lc/gi, ' ')
    .split(/[\s,;]+/)
    .filter(Boolean);
  const { least } = METRICS[metric];
  const targets = words.map((word) => {
    // APCA writes light text on dark as a negative value.
    const target = metric === 'apca' ? Math.abs(Number(word)) : Number(word);
    if (Number.isFinite(target) && target >= least) return target;
    throw new Error(`${quote(word)} is not a target: use numbers from ${least} up.`);
  });
  if (targets.length === 0) throw new Error('Enter at least one target.');
  if (targets.length > STEP_COUNT.max)
    throw new Error(`A scale has ${STEP_COUNT.max} steps at most.`);
  return [...new Set(targets)].sort((a, b) => a - b);
}
