import type { Swatch } from '../../../color/rgb.ts';
import type { CorePalette, Level, MaterialRole, Mode, Status } from '../../roles.ts';
import type { Family, Ramp } from '../../types.ts';
import type { Identified } from '../../identifiers.ts';
import type { CustomColor } from '../../settings/custom-colors.ts';
import type { ThemeSettings } from '../../settings/schema.ts';
import type { Pigment, Pigments } from '../stages/pigment.ts';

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

/** A tone map makes two decisions: the six palettes, and the tone that each role takes. */
export interface ToneStyle {
  ramps(seeds: Seeds, mode: Mode): CoreRamps;
  tones(request: ToneRequest): ToneTable;
}

/** One scheme of a theme, with the palettes of all its colours. */
export interface RoleRequest<Kind extends Ramp = Ramp> {
  settings: ThemeSettings;
  families: readonly Family[];
  custom: readonly Identified<CustomColor>[];
  ramps: Readonly<Record<string, Kind>>;
  mode: Mode;
  level: Level;
  contrast: number;
}

/** A style that is built on steps makes every role itself. One of origin `pinned` is held exactly. */
export interface StepStyle {
  ramps(seeds: Seeds, mode: Mode): CoreRamps;
  statusSeed(status: Status): string;
  roles(request: RoleRequest): Pigments;
  /** The text for a fill, which may be a pinned one. */
  labelOn(fill: Pigment, target: number): Pigment;
}

export type Style = ToneStyle | StepStyle;

/** The seed that a palette is made from. The error palette has none unless one is given. */
export function sourceSeed(seeds: Seeds, palette: Exclude<CorePalette, 'error'>): Swatch {
  return seeds[palette] ?? (palette === 'neutralVariant' ? seeds.neutral : null) ?? seeds.primary;
}

/** Material's error red in HCT. */
export const DEFAULT_ERROR = { hue: 25, chroma: 84 };
