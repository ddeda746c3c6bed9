import { round } from '../../../color/math.ts';
import { alphaDigits, bytesFromHex, type Swatch } from '../../../color/rgb.ts';

/** A colour that is opaque unless it has an opacity, which runs from 0 to 1. */
export type AlphaColor = Swatch & { opacity?: number };

export const alphaColorFromHex = (rrggbbaa: string): AlphaColor => ({
  hex: rrggbbaa.slice(0, 7),
  opacity: round(Number.parseInt(rrggbbaa.slice(7), 16) / 255, 4),
});

/** `#rrggbb`, or `#rrggbbaa` for a translucent colour. */
export const hexWithAlpha = (color: AlphaColor): string =>
  color.opacity === undefined ? color.hex : color.hex + alphaDigits(color.opacity);

/** The spelling with commas, which React Native and Tokens Studio read too. */
export const rgbaText = ({ hex, opacity = 1 }: AlphaColor): string =>
  `rgba(${bytesFromHex(hex).join(', ')}, ${opacity})`;

/** Android, Dart and Kotlin put the alpha first. */
export const argbDigits = (color: AlphaColor): string =>
  (alphaDigits(color.opacity) + color.hex.slice(1)).toUpperCase();
