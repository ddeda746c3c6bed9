import { HSL } from 'colorjs.io/fn';
import { luminance, luminanceOfTone } from './contrast.ts';
import { clippedHex, colorIn, coordsIn } from './convert.ts';
import { clamp, lerp, mapTriple, round, type Triple } from './math.ts';
import { fitsGamut, linearFromOklab, oklabOf } from './oklab.ts';
import {
  fromLinear,
  hexFromLinear,
  hexFromRgb,
  linearFromHex,
  P3_DIGITS,
  rgbFromHex,
  type Swatch,
} from './rgb.ts';

const mixChannels = (from: Triple, towards: Triple, amount: number): Triple =>
  mapTriple(from, (channel, index) => lerp(channel, towards[index], amount));

const p3Of = (swatch: Swatch): Triple =>
  swatch.p3 ?? mapTriple(linearFromOklab(oklabOf(swatch), 'p3'), fromLinear);

/** Lays one colour over another at an opacity, on gamma-encoded channels as browsers do. */
export function overlay(base: Swatch, top: Swatch, opacity: number): Swatch {
  const hex = hexFromRgb(mixChannels(rgbFromHex(base.hex), rgbFromHex(top.hex), opacity));
  if (!base.p3 && !top.p3) return { hex };
  const p3 = mapTriple(mixChannels(p3Of(base), p3Of(top), opacity), (c) => round(c, P3_DIGITS));
  return fitsGamut(linearFromOklab(oklabOf({ hex, p3 })), 1e-3) ? { hex } : { hex, p3 };
}

/** Takes a colour to a tone by dimming its light or adding white to it, with no search. */
export function dimmedOrWhitened(hex: string, tone: number): string {
  const [from, to] = [luminance(hex), luminanceOfTone(tone)];
  if (from === to) return hex;
  const [towards, amount] = to < from ? [0, 1 - to / from] : [1, (to - from) / (1 - from)];
  return hexFromLinear(mapTriple(linearFromHex(hex), (channel) => lerp(channel, towards, amount)));
}

/** Adds percentage points of HSL lightness. */
export function shiftHslLightness(hex: string, points: number): string {
  const [hue, saturation, lightness] = coordsIn(HSL, hex);
  return clippedHex(colorIn(HSL, [hue, saturation, clamp(lightness + points, 0, 100)]));
}
