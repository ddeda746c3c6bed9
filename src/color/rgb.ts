import { clamp, mapTriple, type Triple } from './math.ts';

/** A colour as it is exported: an sRGB hex, and Display P3 channels only if sRGB cannot hold it. */
export interface Swatch {
  /** `#rrggbb` in lower case. With `p3`, this is the sRGB fallback. */
  hex: string;
  /** Gamma-encoded channels from 0 to 1, rounded to `P3_DIGITS` decimals. */
  p3?: Triple;
}

export type RgbGamut = 'srgb' | 'p3';

export const P3_DIGITS = 4;

/**
 * This uses character codes and tables for speed, because each edit converts thousands of colours.
 */
export function intFromHex(hex: string): number {
  let rgb = 0;
  for (let at = 1; at < 7; at++) {
    const code = hex.charCodeAt(at);
    rgb = (rgb << 4) | ((code & 15) + (code > 64 ? 9 : 0));
  }
  return rgb;
}

const BYTE_DIGITS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** The two hex digits of an opacity from 0 to 1. */
export const alphaDigits = (opacity = 1): string =>
  Math.round(opacity * 255)
    .toString(16)
    .padStart(2, '0');

/** Ignores the alpha byte of an ARGB integer. */
export const hexFromInt = (rgb: number): string =>
  `#${BYTE_DIGITS[(rgb >> 16) & 255]}${BYTE_DIGITS[(rgb >> 8) & 255]}${BYTE_DIGITS[rgb & 255]}`;

/** Channels from 0 to 255. */
export function bytesFromHex(hex: string): Triple {
  const rgb = intFromHex(hex);
  return [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
}

const toByte = (value: number): number => clamp(Math.round(value), 0, 255);

export const hexFromBytes = ([red, green, blue]: Triple): string =>
  hexFromInt((toByte(red) << 16) | (toByte(green) << 8) | toByte(blue));

/** Gamma-encoded channels from 0 to 1. */
export const rgbFromHex = (hex: string): Triple =>
  mapTriple(bytesFromHex(hex), (byte) => byte / 255);

/** Clips channels that lie outside 0 to 1. */
export const hexFromRgb = (rgb: Triple): string =>
  hexFromBytes(mapTriple(rgb, (channel) => channel * 255));

/** The transfer curve that sRGB and Display P3 share (IEC 61966-2-1). */
export const toLinear = (channel: number): number =>
  channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;

export const fromLinear = (channel: number): number =>
  channel <= 0.0031308 ? channel * 12.92 : 1.055 * channel ** (1 / 2.4) - 0.055;

const LINEAR_BYTES = Float64Array.from({ length: 256 }, (_, byte) => toLinear(byte / 255));

/** The linear light of an integer's lowest byte. */
export const linearByte = (byte: number) => LINEAR_BYTES[byte & 255] ?? 0;

export function linearFromHex(hex: string): Triple {
  const rgb = intFromHex(hex);
  return [linearByte(rgb >> 16), linearByte(rgb >> 8), linearByte(rgb)];
}

export const hexFromLinear = (linear: Triple): string => hexFromRgb(mapTriple(linear, fromLinear));

export function isGrey(hex: string): boolean {
  const [red, green, blue] = bytesFromHex(hex);
  return red === green && green === blue;
}

export const sameSwatch = (a: Swatch, b: Swatch): boolean =>
  a.hex === b.hex && a.p3?.join() === b.p3?.join();

/** Just the colour of anything that extends `Swatch`. */
export const swatchOf = ({ hex, p3 }: Swatch): Swatch => (p3 ? { hex, p3 } : { hex });
