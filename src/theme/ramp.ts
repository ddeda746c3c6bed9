import { overlay } from '../color/blend.ts';
import { toneOf } from '../color/contrast.ts';
import { hctOf, hexFromHct } from '../color/hct.ts';
import { hueBend } from '../color/hue-bend.ts';
import { oklchOf } from '../color/oklab.ts';
import { oklchAtTone } from '../color/oklch-tone.ts';
import { isGrey, type RgbGamut, type Swatch } from '../color/rgb.ts';
import type { OklchRamp, Ramp } from './types.ts';

/** Roughly the HCT chroma of one unit of OKLCH chroma at middle tones. */
const HCT_PER_OKLCH_CHROMA = 360;

export function hueAt(ramp: Ramp, tone: number): number {
  if (ramp.space === 'hct') return ramp.hue;
  const bend = ramp.bends ? hueBend(ramp.hue, ramp.pivot, tone) : 0;
  return ramp.hue + (ramp.drift * (tone - ramp.pivot)) / 100 + bend;
}

export function rampColor(ramp: Ramp, tone: number): Swatch {
  if (ramp.space === 'oklch') return oklchAtTone(hueAt(ramp, tone), ramp.chroma, tone, ramp.gamut);
  if (ramp.softYellow && tone === 99 && ramp.hue >= 105 && ramp.hue < 125) {
    return overlay(rampColor(ramp, 98), rampColor(ramp, 100), 0.5 + 1e-9);
  }
  return { hex: hexFromHct(ramp.hue, ramp.chroma, tone) };
}

export function oklchRamp(color: Swatch, gamut: RgbGamut, drift: number): OklchRamp {
  const [, chroma, hue] = oklchOf(color);
  return { space: 'oklch', hue, chroma, gamut, drift, pivot: toneOf(color.hex) };
}

export const bendingRamp = (color: Swatch, gamut: RgbGamut): OklchRamp => ({
  ...oklchRamp(color, gamut, 0),
  bends: true,
});

/** Any ramp as a bending one in OKLCH, which is what steps are made from. */
export const asBending = (ramp: Ramp): OklchRamp =>
  ramp.space === 'oklch' ? { ...ramp, bends: true } : bendingRamp(rampColor(ramp, 50), 'srgb');

/** The ramp through a colour, in the same space as another ramp. */
export function rampThrough(color: Swatch, like: Ramp): Ramp {
  if (like.space === 'oklch') return { ...like, ...oklchRamp(color, like.gamut, like.drift) };
  const { hue, chroma } = hctOf(color.hex);
  // HCT gives even a pure grey a hue and a chroma of up to 3.
  return { ...like, hue, chroma: isGrey(color.hex) ? 0 : chroma };
}

/** A ramp's chroma on HCT's scale, whichever space it is in. */
export const hctChromaOf = (ramp: Ramp): number =>
  ramp.space === 'hct' ? ramp.chroma : ramp.chroma * HCT_PER_OKLCH_CHROMA;

export const withHctChroma = (ramp: Ramp, chroma: number): Ramp => ({
  ...ramp,
  chroma: ramp.space === 'hct' ? chroma : chroma / HCT_PER_OKLCH_CHROMA,
});

/** A ramp's hue on HCT's wheel, whichever space it is in. */
export const hctHueOf = (ramp: Ramp): number =>
  ramp.space === 'hct' ? ramp.hue : hctOf(rampColor(ramp, 50).hex).hue;
