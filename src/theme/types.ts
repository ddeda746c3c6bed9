import type { RgbGamut, Swatch } from '../color/rgb.ts';
import type { ThemeGradient, ThemeScale } from './tokens/lab-tokens.ts';
import type { Level, MaterialRole, Mode, SchemeId } from './roles.ts';
import type { ThemeSettings } from './settings/schema.ts';
import type { Tokens } from './tokens/build-tokens.ts';

export interface HctRamp {
  space: 'hct';
  hue: number;
  chroma: number;
  /** Material's 2021 palettes average tones 98 and 100 for a yellow's tone 99. */
  softYellow?: boolean;
}

export interface OklchRamp {
  space: 'oklch';
  hue: number;
  chroma: number;
  gamut: RgbGamut;
  /** Degrees that the hue turns from tone 0 to tone 100, passing `hue` at tone `pivot`. */
  drift: number;
  pivot: number;
  /** The hue also turns as it must for every tone to look like the same colour. */
  bends?: boolean;
}

/** The recipe of a palette: it gives a colour for any tone from 0 (black) to 100 (white). */
export type Ramp = HctRamp | OklchRamp;

export interface PaletteStop extends Swatch {
  /** Unique in its palette and safe in a token name: `40`, `23_5`, `94-rich`, `95-soft`. */
  name: string;
  tone: number;
  /** True for the usual round tones; the others are there because a role uses them. */
  standard: boolean;
}

export interface Palette {
  /** A core palette, a status, or a custom colour's id. */
  id: string;
  /** The id, or `<id>Dark` for the second palette of a colour that differs by mode. */
  key: string;
  /** For people: may be a user's text. */
  label: string;
  modes: Mode[];
  ramp: Ramp;
  /** From dark to light. */
  stops: PaletteStop[];
}

export type RoleOrigin = 'style' | 'blended' | 'pinned' | 'repaired' | 'companion';

export interface RoleColor extends Swatch {
  origin: RoleOrigin;
  tone: number;
  /** The id of the palette that holds this very colour, and the name of its stop there. */
  palette: string | null;
  stop: string | null;
  /** The role that this one is pinned to. */
  follows?: string;
}

export interface Scheme {
  id: SchemeId;
  mode: Mode;
  level: Level;
  /** Material's contrast level, −1 to 1. */
  contrast: number;
  roles: Record<MaterialRole, RoleColor> & Record<string, RoleColor>;
}

/** An accent, a status or a custom colour. */
export interface Family {
  id: string;
  /** For people: may be a user's text. */
  label: string;
  kind: 'accent' | 'status' | 'custom';
  /**
   * Its four main roles, its text and its states. A state is missing where a custom colour has its
   * name, as one called "Primary hover" has: that colour then serves as the state.
   */
  roles: string[];
}

export interface ContrastPair {
  foreground: string;
  background: string;
  target: number;
}

export interface Failure extends ContrastPair {
  scheme: SchemeId;
  ratio: number;
  cause: 'guard-off' | 'pins-clash' | 'pinned';
}

/** One change by the guard: `role` moved because it had only `ratio` against `against`. */
export interface Repair {
  scheme: SchemeId;
  role: string;
  against: string;
  ratio: number;
  target: number;
  from: Swatch & { tone: number };
  to: Swatch & { tone: number };
  /** A pin gave way, which it does only in the medium and high schemes. */
  yielded: boolean;
}

export interface Theme extends Tokens {
  settings: ThemeSettings;
  families: Family[];
  palettes: Palette[];
  /** Every scheme has the same roles in the same order. */
  schemes: Record<SchemeId, Scheme>;
  /** The ids of the chart roles. */
  charts: string[];
  repairs: Repair[];
  failures: Failure[];
  scales: ThemeScale[];
  gradients: ThemeGradient[];
}
