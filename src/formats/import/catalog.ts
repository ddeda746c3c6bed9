// What an import gives back, and its limits. Light enough for the page to load.
import { counted } from '../../lib/messages.ts';
import { wideCssColor } from '../../color/notation.ts';
import type { Swatch } from '../../color/rgb.ts';
import { ACCENTS, CORE_PALETTES, STATUSES } from '../../theme/roles.ts';
import type { KeptLibrary } from '../../theme/settings/kept.ts';
import { darkSeedKey, type ThemeSettings } from '../../theme/settings/schema.ts';

export const LIMITS = {
  /** All that is given, and each file in a zip. */
  megabytes: 20,
  unpackedMegabytes: 50,
  files: 5000,
  tokens: 100_000,
  depth: 64,
};

export const MEGABYTE = 1024 * 1024;

/** A limit ends the whole import. Any other error only leaves out the file that caused it. */
export class LimitError extends Error {}

/** Call it before the files are read. */
export function checkSizes(sizes: readonly number[]): void {
  if (sizes.length > LIMITS.files) {
    throw new LimitError(`An import can take ${counted(LIMITS.files, 'file')} at most.`);
  }
  const megabytes = sizes.reduce((sum, size) => sum + size, 0) / MEGABYTE;
  if (megabytes > LIMITS.megabytes) {
    const size = Math.ceil(megabytes * 10) / 10;
    throw new LimitError(`This is ${size} MB, and the limit is ${LIMITS.megabytes} MB.`);
  }
}

export interface ImportedColor extends Swatch {
  /** With its group in brackets, if another group has the same name. */
  name: string;
  /** A CSS colour that keeps what `hex` cannot: alpha, and colour beyond sRGB. */
  value: string;
  alpha: number;
  /** The mode, set, rule or file that it belongs to; may be empty. */
  group: string;
}

/** A colour as a seed, which is opaque. Only a colour beyond sRGB needs more than its hex. */
export const seedText = (color: ImportedColor): string =>
  color.p3 && color.alpha === 1 ? color.value : wideCssColor(color);

export interface Skipped {
  name: string;
  reason: string;
}

export const SEED_SLOTS = [...CORE_PALETTES, ...STATUSES] as const;
export type SeedSlot = (typeof SEED_SLOTS)[number];

/** Every setting that an import may fill with a colour of the files. */
export const COLOR_KEYS = [
  ...SEED_SLOTS,
  ...ACCENTS.map(darkSeedKey),
  'lightPage',
  'darkPage',
] as const;
export type ColorKey = (typeof COLOR_KEYS)[number];

export interface Proposal {
  /** `whole` stands for a theme of its own; `seeds` is a change to any theme. */
  kind: 'whole' | 'seeds';
  /** The library whose theme it keeps whole. */
  library?: KeptLibrary;
  /** The kept slots that the dark rule leaves out, and that so have their light value there. */
  inherited?: string[];
  settings: Partial<ThemeSettings>;
  /** The pin lists that make a whole theme equal the file, and how many pins that took. */
  pins: Partial<ThemeSettings>;
  pinCount: number;
  /** The name of the colour that each was taken from. It is a guess if no name says what it is for. */
  takenFrom: Partial<Record<ColorKey, { name: string; isGuess: boolean }>>;
}

/** One of several themes in the files, with enough of it for a small picture. */
export interface ThemeOffer {
  name: string;
  page?: string;
  accents: string[];
}

export interface Imported {
  /** For people: the formats that were recognised. */
  formats: string[];
  colors: ImportedColor[];
  skipped: Skipped[];
  /** Files and settings that could not be read. They are among the skipped, too. */
  problems: string[];
  /** What had to be assumed. */
  notes: string[];
  proposal: Proposal;
  /** For a whole theme from another tool: only its brand colours, as a change to any theme. */
  brandOnly?: Proposal;
  /** All the themes in the files, the default first. Empty if there is only one. */
  themes: ThemeOffer[];
  /** The name of the one that the proposal is for. */
  chosenTheme?: string;
}
