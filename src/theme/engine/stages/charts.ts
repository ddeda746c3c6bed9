import { hexFromHct } from '../../../color/hct.ts';
import { clamp, hueDistance } from '../../../color/math.ts';
import { appearances } from '../../../color/vision.ts';
import { hctHueOf, hctChromaOf } from '../../ramp.ts';
import { MODES, type Mode } from '../../roles.ts';
import type { Ramp } from '../../types.ts';
import { hasHue } from './extra-ramps.ts';

/** One series: the same HCT hue in both modes, so that a chart reads alike in each. */
export interface ChartColor {
  hue: number;
  chromas: Record<Mode, number>;
  tones: Record<Mode, number>;
}

interface Candidate extends ChartColor {
  /** OKLab coordinates in each mode under each kind of vision, one after another. */
  looks: number[];
  /** From 0 to 1: very dark, pale and muddy colours are taken only when they must be. */
  appeal: number;
  /** Its distance from each colour of the pool, once that has been needed. */
  gaps?: number[];
}

interface ToneStep extends Record<Mode, number> {
  appeal: number;
}

const BRIGHT: ToneStep = { light: 58, dark: 84, appeal: 1 };
const MIDDLE: ToneStep = { light: 47, dark: 72, appeal: 1 };

/** Every tone here reaches 3:1 on the default surface of its mode. */
const TONE_STEPS: ToneStep[] = [
  BRIGHT,
  { light: 58, dark: 60, appeal: 1 },
  { light: 53, dark: 78, appeal: 1 },
  MIDDLE,
  { light: 46, dark: 50, appeal: 0.95 },
  { light: 41, dark: 65, appeal: 0.95 },
  { light: 35, dark: 57, appeal: 0.88 },
  { light: 34, dark: 92, appeal: 0.8 },
  { light: 28, dark: 48, appeal: 0.78 },
  { light: 22, dark: 94, appeal: 0.5 },
];
const HUE_STEP = 12;
const CHROMA_STEP = 16;
const QUIET_CHROMA = 24;

/** For full colour vision, colours should lie this much further apart than for a dichromat. */
const FULL_VISION_MARGIN = 2;

/** Pale greens and cyans would otherwise be neon. */
const mostChromaAt = (tone: number) => 30 + (100 - tone) * 1.1;

function candidate(hue: number, chroma: number, step: ToneStep): Candidate {
  const tones = { light: step.light, dark: step.dark };
  const chromas = { light: chroma, dark: Math.min(chroma, mostChromaAt(step.dark)) };
  const looks = MODES.flatMap((mode) =>
    appearances(hexFromHct(hue, chromas[mode], tones[mode])).flatMap((lab, vision) =>
      lab.map((value) => (vision === 0 ? value / FULL_VISION_MARGIN : value)),
    ),
  );
  const muddy = hue > 70 && hue < 125 && step.light < 50;
  return {
    hue,
    chromas,
    tones,
    looks,
    appeal: step.appeal * (muddy ? 0.8 : 1) * (chroma === QUIET_CHROMA ? 0.8 : 1),
  };
}

/** By chroma, of which there are two. */
const pools = new Map<number, Candidate[]>();

function poolFor(chroma: number): Candidate[] {
  const hues = Array.from({ length: 360 / HUE_STEP }, (_, index) => index * HUE_STEP);
  const pool =
    pools.get(chroma) ??
    TONE_STEPS.flatMap((step) => [
      ...hues.map((hue) => candidate(hue, chroma, step)),
      ...hues
        .filter((_, index) => index % 3 === 0)
        .map((hue) => candidate(hue, QUIET_CHROMA, step)),
    ]);
  pools.set(chroma, pool);
  return pool;
}

/** The ΔE OK between two candidates for whoever, in whichever mode, sees them as most alike. */
function gapBetween({ looks: a }: Candidate, { looks: b }: Candidate): number {
  let least = Infinity;
  for (let start = 0; start < a.length; start += 3) {
    let sum = 0;
    for (let at = start; at < start + 3; at++) sum += ((a[at] ?? 0) - (b[at] ?? 0)) ** 2;
    if (sum < least) least = sum;
  }
  return Math.sqrt(least);
}

/** The colour of the pool that is furthest from all the others. Appeal counts once it is `clear`. */
function furthestFrom(
  others: Candidate[],
  pool: Candidate[],
  clear: number,
): Candidate | undefined {
  const rows = others.map((other) => (other.gaps ??= pool.map((each) => gapBetween(other, each))));
  let best: Candidate | undefined;
  let bestScore = 0;
  for (let index = 0; index < pool.length; index++) {
    let gap = Infinity;
    for (let row = 0; row < rows.length && gap > bestScore; row++) {
      gap = Math.min(gap, rows[row]?.[index] ?? 0);
    }
    if (gap <= bestScore) continue;
    const color = pool[index];
    const score = Math.min(gap, Math.max(clear, gap * (color?.appeal ?? 0)) + gap / 100);
    if (score <= bestScore) continue;
    best = color;
    bestScore = score;
  }
  return best;
}

const GREY_BRAND_HUE = 264;
/** Six colours can all be kept further apart than twelve. */
const GROUPS = [
  { end: 6, clear: 0.074 },
  { end: 12, clear: 0.044 },
];
const REVIEWS = 3;

/**
 * Starts at the brand's hue, and keeps adding the colour furthest from all the others. Each group of
 * six is then reviewed as a whole, so asking for more colours never changes the earlier ones.
 */
function chooseColors(hue: number, chroma: number, count: number): ChartColor[] {
  const pool = poolFor(chroma);
  const isYellowish = hueDistance(hue, 95) < 30;
  const first = candidate(hue, chroma, isYellowish ? BRIGHT : MIDDLE);
  const chosen = [first];
  for (const { end, clear } of GROUPS) {
    const start = chosen.length;
    if (start >= count) break;
    for (let round = 0; round <= REVIEWS; round++) {
      for (let at = start; at < end; at++)
        chosen[at] = furthestFrom(chosen.toSpliced(at, 1), pool, clear) ?? first;
    }
    // Most charts use only the first few.
    chosen.push(...chosen.splice(start).toSorted((a, b) => b.appeal - a.appeal));
  }
  return chosen.slice(0, count).map(({ hue, chromas, tones }) => ({ hue, chromas, tones }));
}

/** The brand's hue counts in steps, so that a tiny change of seed does not reshuffle the charts. */
const BRAND_HUE_STEP = 3;

/** By hue step, chroma and count: a few thousand short lists at most. */
const choices = new Map<string, ChartColor[]>();

export function chartColors(primary: Ramp, count: number): readonly ChartColor[] {
  const chroma = clamp(Math.round(hctChromaOf(primary) / CHROMA_STEP), 3, 4) * CHROMA_STEP;
  const brandHue = hasHue(primary) ? hctHueOf(primary) : GREY_BRAND_HUE;
  const hue = Math.round(brandHue / BRAND_HUE_STEP) * BRAND_HUE_STEP;
  const key = [hue, chroma, count].join();
  const colors = choices.get(key) ?? chooseColors(hue, chroma, count);
  choices.set(key, colors);
  return colors;
}
