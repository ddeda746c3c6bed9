import type { Swatch } from '../../../color/rgb.ts';
import type { CorePalette, Level, MaterialRole, Mode } from '../../roles.ts';
import type { Ramp } from '../../types.ts';

export type Seeds = { primary: Swatch } & Partial<Record<CorePalette, Swatch>>;
export type CoreRamps = Record<CorePalette, Ramp>;

export interface RoleTone {
  palette: CorePalette;
  tone: number;
  /** The 2025 rules give some roles more chroma than their palette has. */
  chromaFactor: number;
}

export type ToneTable = Record<MaterialRole, RoleTone> & Record<string, RoleTone>;

export interface ToneRequest {
  seeds: Seeds;
  ramps: CoreRamps;
  mode: Mode;
  level: Level;
  contrast: number;
}

/** A style makes two decisions: the six palettes, and the tone that each role takes. */
export interface Style {
  ramps(seeds: Seeds, mode: Mode): CoreRamps;
  tones(request: ToneRequest): ToneTable;
}

/** The seed that a palette is made from. The error palette has none unless one is given. */
export function sourceSeed(seeds: Seeds, palette: Exclude<CorePalette, 'error'>): Swatch {
  return seeds[palette] ?? (palette === 'neutralVariant' ? seeds.neutral : null) ?? seeds.primary;
}

/** Material's error red in HCT. */
export const DEFAULT_ERROR = { hue: 25, chroma: 84 };
