import { Hct } from '@material/material-color-utilities';
import { hexFromInt, intFromHex } from './rgb.ts';

/** Material's hue (0 to 360), chroma (0 to about 120) and tone (0 to 100). */
export const hctOf = (hex: string): Hct => Hct.fromInt((0xff000000 | intFromHex(hex)) >>> 0);

/** Keeps hue and tone, and gives as much of the chroma as sRGB holds. */
export const hexFromHct = (hue: number, chroma: number, tone: number): string =>
  hexFromInt(Hct.from(hue, chroma, tone).toInt());
