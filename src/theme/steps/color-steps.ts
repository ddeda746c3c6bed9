// The rules for a colour's steps by use. The tones and chromas start from medians measured on
// Radix Colors 3.0.0; what differs by hue and by seed is ours.
import { along, type Curve } from '../../color/curve.ts';
import { clamp, lerp } from '../../color/math.ts';
import type { OklchRamp } from '../types.ts';
import { CALM_CHROMA, tintOnPage, toneOnPage, type Page, type RampPoint } from './page.ts';

/** Steps 1 to 8, the backgrounds, fills and borders: tone, and OKLCH chroma at full strength. */
// prettier-ignore
const TINTS = {
  light: {
    1: [99.2, 0.003], 2: [97.8, 0.01], 3: [94.6, 0.027], 4: [91.6, 0.042],
    5: [88.2, 0.055], 6: [83.6, 0.068], 7: [76.9, 0.088], 8: [68.9, 0.113],
  },
  dark: {
    1: [6.1, 0.015], 2: [8.3, 0.023], 3: [15, 0.056], 4: [19.5, 0.08],
    5: [24, 0.092], 6: [29.5, 0.1], 7: [36.5, 0.11], 8: [45.5, 0.132],
  },
} as const;
export type TintStep = keyof typeof TINTS.light;

/** By hue. Yellows need far more chroma than other hues to show on white. */
// prettier-ignore
const LIGHT_GAIN: Curve = [[33, 1], [48, 1.3], [84, 2], [104, 2.1], [126, 1.55], [150, 1]];

/** By hue, in tones. Reds and purples look lighter than they measure, and greens darker. */
// prettier-ignore
const TONE_OFFSET: Record<Page['mode'], Curve> = {
  light: [[50, 0], [84, 1.2], [104, 1.4], [130, 0.6], [240, 0.4], [270, 0]],
  dark: [[30, -1.6], [50, -0.6], [105, -0.5], [150, 1.5], [250, 1.8], [290, -0.4], [340, -1.6]],
};

/** By tone. A navy or a pastel has little chroma only because its tone has room for no more. */
// prettier-ignore
const CHROMA_AT_MIDDLE: Curve = [[5, 2.1], [16, 1.7], [45, 1], [72, 1], [85, 1.3], [96, 1.9]];

/** The chroma that a ramp's seed would have at a middle tone. */
export const vividnessOf = ({ chroma, pivot }: OklchRamp): number =>
  Math.max(chroma, Math.min(0.17, chroma * along(CHROMA_AT_MIDDLE, pivot)));

/** From 0 for a grey to 1 for a seed that is colourful enough for the fullest tints. */
const strengthOf = (ramp: OklchRamp, { mode }: Page): number =>
  Math.min(1, vividnessOf(ramp) / (mode === 'light' ? 0.13 : 0.185));

export function tintStep(ramp: OklchRamp, page: Page, step: TintStep): RampPoint {
  const { mode } = page;
  const [tone, fullChroma] = TINTS[mode][step];
  const strength = strengthOf(ramp, page);
  const gain = mode === 'light' ? lerp(1, along(LIGHT_GAIN, ramp.hue), strength ** 2) : 1;
  const chroma = Math.min(fullChroma * strength * gain, step <= 5 ? CALM_CHROMA : 0.135);
  // The two backgrounds stay close to the page, in tone and in cast.
  const presence = step <= 2 ? (strength * (step - 1)) / 2 : strength;
  const offset = step <= 2 ? 0 : along(TONE_OFFSET[mode], ramp.hue) * strength;
  return tintOnPage(page, { ramp: { ...ramp, chroma }, tone: tone + offset }, presence);
}

/** Steps 11 and 12, before they are held to a contrast ratio. */
export function textStep(ramp: OklchRamp, page: Page, step: 11 | 12): RampPoint {
  const vividness = vividnessOf(ramp);
  // With no colour to show, text would look disabled at a colour's tone, so a grey's is stronger.
  const colorfulness = clamp((vividness - 0.02) / 0.05, 0, 1);
  const at = (greyTone: number, tone: number, chroma: number) => ({
    ramp: { ...ramp, chroma },
    tone: toneOnPage(page, lerp(greyTone, tone, colorfulness)),
  });
  if (page.mode === 'light') {
    if (step === 12) return at(12, 22, Math.min(0.11, vividness * 0.5));
    return at(27, clamp(ramp.pivot - 4, 41, 47), Math.min(0.2, vividness * 0.95));
  }
  // Text in a bright colour stays as bright as the colour.
  if (step === 12) return at(95, clamp(ramp.pivot + 8, 89.5, 93), Math.min(0.065, vividness * 0.5));
  return at(86, clamp(ramp.pivot, 74.5, 86), Math.min(0.145, vividness * 1.1));
}
