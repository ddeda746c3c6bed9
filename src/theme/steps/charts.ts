import { hexFromHct } from '../../color/hct.ts';
import { clamp, hueDistance } from '../../color/math.ts';
import { appearances } from '../../color/vision.ts';
import { hctHueOf, weightOf } from '../ramp.ts';
import { MODES, type Mode } from '../roles.ts';
import type { Ramp } from '../types.ts';
import { hasHue } from './extra-ramps.ts';

/** One series: the same HCT hue in both modes, so that a chart reads alike in each. */
export interface ChartColor {
  hue: number;
  chroma: number;
  tones: Record<Mode, number>;
}

interface Candidate extends ChartColor {
  /** OKLab coordinates in each mode under each kind of vision, one after another. */
  looks: Float64Array;
  /** From 0 to 1: very dark, pale and muddy colours are taken only when they must be. */
  appeal: number;
}

/** Every tone here reaches 3:1 on the default surface of its mode. */
const TONE_STEPS = [
  { light: 57, dark: 82, appeal: 1 },
  { light: 48, dark: 72, appeal: 1 },
  { light: 39, dark: 62, appeal: 0.9 },
  { light: 30, dark: 52, appeal: 0.7 },
  { light: 21, dark: 92, appeal: 0.55 },
];
const HUE_STEP = 12;
const CHROMA_STEP = 16;

/** For full colour vision, colours should lie this much further apart than for a dichromat. */
const FULL_VISION_MARGIN = 2;

function candidate(hue: number, chroma: number, step: (typeof TONE_STEPS)[number]): Candidate {
  const tones = { light: step.light, dark: step.dark };
  const looks = MODES.flatMap((mode) =>
    appearances(hexFromHct(hue, chroma, tones[mode])).flatMap((lab, vision) =>
      lab.map((value) => (vision === 0 ? value / FULL_VISION_MARGIN : value)),
    ),
  );
  const muddy = hue > 70 && hue < 125 && step.light < 50;
  return {
    hue,
    chroma,
    tones,
    looks: Float64Array.from(looks),
    appeal: step.appeal * (muddy ? 0.7 : 1),
  };
}

/** By chroma, of which there are three. */
const pools = new Map<number, Candidate[]>();

function poolFor(chroma: number): Candidate[] {
  const pool =
    pools.get(chroma) ??
    TONE_STEPS.flatMap((step) =>
      Array.from({ length: 360 / HUE_STEP }, (_, index) =>
        candidate(index * HUE_STEP, chroma, step),
      ),
    );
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

const GREY_BRAND_HUE = 264;

/**
 * Starts at the brand's hue, then keeps adding the colour furthest from all before it. So any
 * first few are well apart, and asking for more never changes the earlier ones.
 */
export function chartColors(primary: Ramp, count: number): ChartColor[] {
  const chroma = clamp(Math.round(weightOf(primary) / CHROMA_STEP), 3, 5) * CHROMA_STEP;
  const hue = hasHue(primary) ? hctHueOf(primary) : GREY_BRAND_HUE;
  const open = poolFor(chroma).map((color) => ({ color, gap: Infinity }));
  const isYellowish = hueDistance(hue, 95) < 30;
  let last = candidate(hue, chroma, TONE_STEPS[isYellowish ? 0 : 1] as (typeof TONE_STEPS)[number]);
  const chosen = [last];
  while (chosen.length < count) {
    let best = { color: last, score: -1 };
    for (const entry of open) {
      entry.gap = Math.min(entry.gap, gapBetween(entry.color, last));
      const score = entry.gap * entry.color.appeal;
      if (score > best.score) best = { color: entry.color, score };
    }
    chosen.push((last = best.color));
  }
  return chosen;
}
