// Surfaces, borders and tints are designed for a usual page, and moved here onto the chosen one.
import { toneOf } from '../../color/contrast.ts';
import { clamp, lerp } from '../../color/math.ts';
import { fromPolar, oklabOf, toPolar } from '../../color/oklab.ts';
import type { Swatch } from '../../color/rgb.ts';
import { hueAt } from '../ramp.ts';
import type { Mode } from '../roles.ts';
import { PAGE_TONES } from '../settings/page-field.ts';
import type { OklchRamp } from '../types.ts';

/** A colour given as a tone of a ramp, so that it can still be moved along that ramp. */
export interface RampPoint {
  ramp: OklchRamp;
  tone: number;
}

export interface Page {
  mode: Mode;
  /** The tone of the page that the colours were designed for, and of the one that they are on. */
  usualTone: number;
  tone: number;
  /** The page's OKLab a and b. */
  cast: readonly [number, number];
}

/** White, and the near black of #111111. */
const USUAL_PAGE_TONES: Record<Mode, number> = { light: 100, dark: 5.2 };

export function pageOf(mode: Mode, color: Swatch | null, usualTone = USUAL_PAGE_TONES[mode]): Page {
  if (!color) return { mode, usualTone, tone: usualTone, cast: [0, 0] };
  const [, a, b] = oklabOf(color);
  const tone = clamp(toneOf(color.hex), ...PAGE_TONES[mode]);
  return { mode, usualTone, tone, cast: [a, b] };
}

/** 1 for a tone that is the page's own or beyond it, falling to 0 for the strongest text. */
function nearness({ mode, usualTone }: Page, tone: number): number {
  const textTone = mode === 'light' ? 0 : 100;
  return Math.min(1, (tone - textTone) / (usualTone - textTone));
}

/** Tones keep their order, and those near the page keep their distance from it. */
export const toneOnPage = (page: Page, tone: number): number =>
  clamp(tone + (page.tone - page.usualTone) * nearness(page, tone), 0, 100);

/** A page with less OKLCH chroma than this is grey, give or take rounding. */
const LEAST_CAST = 0.002;
/** Text takes this share of the page's cast. */
const TEXT_SHARE = 0.35;

export const hasCast = ({ cast }: Page): boolean => Math.hypot(...cast) >= LEAST_CAST;

/**
 * Moves a colour onto a page. A grey takes all of the page's cast, and a tint only a `share`,
 * because a cream page would otherwise turn a blue tint grey. The cast never adds chroma past `most`.
 */
export function onPage(page: Page, point: RampPoint, share = 1, most = Infinity): RampPoint {
  const tone = toneOnPage(page, point.tone);
  if (!hasCast(page)) return { ramp: point.ramp, tone };
  const weight = share * lerp(TEXT_SHARE, 1, nearness(page, point.tone) ** 2);
  const [, a, b] = fromPolar([0, point.ramp.chroma, hueAt(point.ramp, point.tone)]);
  const [, chroma, hue] = toPolar([0, a + page.cast[0] * weight, b + page.cast[1] * weight]);
  const kept = Math.min(chroma, Math.max(most, point.ramp.chroma));
  return { ramp: { ...point.ramp, hue, chroma: kept, drift: 0, pivot: tone }, tone };
}

/** The most OKLCH chroma of a tint that still looks calm, with room for rounding to 8 bits. */
export const CALM_CHROMA = 0.085;

/** `strength` runs from 0 for a tint that is grey or hardly there, to 1 for a full colour's. */
export const tintOnPage = (page: Page, point: RampPoint, strength: number): RampPoint =>
  onPage(page, point, lerp(1, 0.25, strength), CALM_CHROMA);
