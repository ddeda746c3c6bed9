import { along, type Curve } from '../../color/curve.ts';
import type { Swatch } from '../../color/rgb.ts';
import type { Mode } from '../roles.ts';
import type { OklchRamp } from '../types.ts';
import { hasCast, onPage, pageOf, type Page, type RampPoint } from './page.ts';
import { bendingRamp, hueAt } from '../ramp.ts';
import type { GreyTint } from '../settings/styles.ts';
import { vividnessOf } from './color-steps.ts';

/** A colour with less OKLCH chroma than this is taken for a grey, a black or a white. */
export const GREY_CHROMA = 0.035;

/** The tones of the twelve greys: medians measured on Radix Colors 3.0.0. */
// prettier-ignore
export const GREY_TONES = {
  light: {
    1: 99.1, 2: 98, 3: 94.9, 4: 92.1, 5: 89.6, 6: 86.8,
    7: 82.8, 8: 75.9, 9: 58.6, 10: 54.8, 11: 42.3, 12: 12.2,
  },
  dark: {
    1: 5.2, 2: 8.7, 3: 13.2, 4: 16.9, 5: 20.2, 6: 24.4,
    7: 30.6, 8: 40.8, 9: 46.3, 10: 51.6, 11: 73.1, 12: 94.1,
  },
} as const;

/** By tone: the share of its palette's chroma that a grey has. Surfaces have little, to stay clean. */
// prettier-ignore
const CHROMA_SHARES: Record<Mode, Curve> = {
  light: [[10, 0.8], [40, 1], [60, 1], [90, 0.28], [98, 0.13], [100, 0]],
  dark: [[0, 0.15], [20, 0.3], [45, 1], [75, 0.8], [95, 0.2]],
};

/** The brand, or a page with a colour of its own, which greys that lean to the brand would fight. */
export const greyLeader = (primary: OklchRamp, mode: Mode, page: Swatch | null): OklchRamp =>
  page && hasCast(pageOf(mode, page)) ? bendingRamp(page, primary.gamut) : primary;

/** The palette of the greys. `leader` is the colour that they lean to, if they lean to the brand. */
export function greyRamp(tint: GreyTint, leader: OklchRamp): OklchRamp {
  const [hue, chroma] = {
    brand: [hueAt(leader, 95), Math.min(0.011, vividnessOf(leader) / 6)] as const,
    pure: [0, 0] as const,
    cool: [262, 0.019] as const,
    warm: [70, 0.014] as const,
  }[tint];
  return { ...leader, hue, chroma, pivot: 50, bends: false };
}

export function greyAt(ramp: OklchRamp, page: Page, tone: number): RampPoint {
  const chroma = ramp.chroma * along(CHROMA_SHARES[page.mode], tone);
  return onPage(page, { ramp: { ...ramp, chroma }, tone });
}
