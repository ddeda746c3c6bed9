import { fromPolar, linearFromOklab, oklchOf } from '../../color/oklab.ts';
import { hexFromLinear, type Swatch } from '../../color/rgb.ts';
import { recordOf } from '../../lib/records.ts';
import type { Mode } from '../roles.ts';
import {
  SHADOW_PARTS,
  type Elevation,
  type ShadowLayer,
  type ShadowPart,
  type Shadows,
} from './shadows.ts';

export interface ShadowColor {
  /** `#rrggbb`. */
  hex: string;
  /** From 0 to 1. */
  opacity: number;
}

/** As much of a scheme as its shadows depend on. */
export interface ShadowedScheme {
  mode: Mode;
  roles: Record<'primary' | 'shadow', Swatch>;
}

/** The OKLCH lightness and the most chroma of a tint. Each is darker than the page it falls on. */
const SHADE_TINTS = { light: [0.38, 0.13], dark: [0.12, 0.04] } as const;
const HIGHLIGHT_TINT = [0.86, 0.1] as const;

function tintOf(brand: Swatch, [lightness, mostChroma]: readonly [number, number]): string {
  const [, chroma, hue] = oklchOf(brand);
  return hexFromLinear(linearFromOklab(fromPolar([lightness, Math.min(chroma, mostChroma), hue])));
}

export function shadowColors(
  { opacities, tinted }: Shadows,
  { mode, roles }: ShadowedScheme,
): Record<ShadowPart, ShadowColor> {
  const shade = tinted ? tintOf(roles.primary, SHADE_TINTS[mode]) : roles.shadow.hex;
  const light = tinted ? tintOf(roles.primary, HIGHLIGHT_TINT) : '#ffffff';
  return recordOf(SHADOW_PARTS, (part) => ({
    hex: part === 'highlight' ? light : shade,
    opacity: opacities[mode][part],
  }));
}

export type PaintedLayer = ShadowLayer & ShadowColor;

/** The layers of a level that show in a scheme, each with its colour. */
export function paintedLayers(
  shadows: Shadows,
  scheme: ShadowedScheme,
  level: Elevation,
): PaintedLayer[] {
  const colors = shadowColors(shadows, scheme);
  return shadows.levels[level]
    .map((layer) => ({ ...layer, ...colors[layer.part] }))
    .filter(({ opacity }) => opacity > 0);
}
