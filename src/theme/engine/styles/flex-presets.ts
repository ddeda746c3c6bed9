// The figures of the FlexTones presets in FlexSeedScheme 3.6.1, by Mike Rydstrom (BSD-3-Clause).
import type { CorePalette, MaterialRole, Mode } from '../../roles.ts';
import type { StyleOf } from '../../settings/styles.ts';

export interface ChromaRule {
  /** Replaces the seed's chroma. */
  fixed?: number;
  least?: number;
  /** Degrees added to the primary's hue when the palette has no seed. */
  turn?: number;
}

type ChromaRules = Partial<Record<CorePalette, ChromaRule>>;
type Tones = Partial<Record<MaterialRole, number>>;

/** What a preset changes: chroma rules over `BASE_CHROMA`, and tones over Material's. */
interface Preset extends Record<Mode, Tones> {
  chroma: ChromaRules;
  darkChroma?: ChromaRules;
}

export const BASE_CHROMA: ChromaRules = {
  primary: { least: 48 },
  tertiary: { turn: 60 },
  neutral: { fixed: 6 },
  neutralVariant: { fixed: 8 },
};

export const PRESETS: Record<StyleOf<'flex'>, Preset> = {
  'flex-material': {
    chroma: {
      primary: { fixed: 36, least: 36 },
      secondary: { fixed: 16 },
      tertiary: { fixed: 24 },
    },
    light: {},
    dark: {},
  },
  'flex-material3-legacy': {
    chroma: {
      primary: { fixed: 48 },
      secondary: { fixed: 16 },
      tertiary: { fixed: 24 },
      neutral: { fixed: 4 },
    },
    light: { surface: 99 },
    dark: { surface: 10 },
  },
  'flex-soft': {
    chroma: { primary: { fixed: 30, least: 0 }, secondary: { fixed: 14 }, tertiary: { fixed: 20 } },
    light: {},
    dark: {},
  },
  'flex-vivid': {
    chroma: { primary: { least: 50 } },
    light: { primary: 30 },
    dark: { onPrimary: 10, primaryContainer: 20 },
  },
  'flex-vivid-surfaces': {
    chroma: { primary: { least: 50 }, neutral: { fixed: 5 }, neutralVariant: { fixed: 10 } },
    light: {
      primary: 30,
      onPrimary: 98,
      onSecondary: 98,
      onTertiary: 98,
      onError: 98,
      onSurfaceVariant: 20,
      inverseSurface: 30,
    },
    dark: {
      onPrimary: 10,
      onSecondary: 10,
      onTertiary: 10,
      primaryContainer: 20,
      onSurfaceVariant: 95,
      inverseSurface: 95,
    },
  },
  'flex-high-contrast': {
    chroma: { primary: { least: 65 }, secondary: { least: 55 }, tertiary: { least: 55 } },
    light: { primary: 30, tertiary: 30, tertiaryContainer: 95, errorContainer: 95, surface: 99 },
    dark: {
      onPrimary: 10,
      onSecondary: 10,
      onTertiary: 10,
      onError: 10,
      primaryContainer: 20,
      secondaryContainer: 20,
      tertiaryContainer: 20,
      errorContainer: 20,
      surface: 4,
      onSurface: 96,
      surfaceContainerLowest: 0,
      surfaceContainerLow: 6,
    },
  },
  'flex-ultra-contrast': {
    chroma: {
      primary: { least: 60 },
      secondary: { least: 70 },
      tertiary: { least: 65 },
      neutral: { fixed: 3 },
      neutralVariant: { fixed: 6 },
    },
    light: {
      primary: 20,
      onPrimaryContainer: 5,
      onSecondaryContainer: 5,
      tertiary: 30,
      tertiaryContainer: 95,
      onTertiaryContainer: 5,
      errorContainer: 95,
      onErrorContainer: 5,
      surface: 100,
      surfaceContainerLow: 98,
      surfaceContainer: 96,
      onSurface: 0,
      onSurfaceVariant: 6,
      inverseOnSurface: 99,
      inversePrimary: 90,
      outline: 40,
      outlineVariant: 70,
    },
    dark: {
      primary: 90,
      onPrimary: 2,
      onPrimaryContainer: 98,
      secondary: 95,
      onSecondary: 2,
      onSecondaryContainer: 98,
      tertiary: 95,
      onTertiary: 2,
      onTertiaryContainer: 98,
      onError: 2,
      onErrorContainer: 98,
      surface: 2,
      surfaceContainerLowest: 0,
      surfaceContainerLow: 6,
      onSurface: 99,
      onSurfaceVariant: 95,
      inverseOnSurface: 10,
      outline: 80,
      outlineVariant: 50,
    },
  },
  'flex-jolly': {
    chroma: {
      primary: { least: 55 },
      secondary: { least: 40 },
      tertiary: { fixed: 40 },
      neutralVariant: { fixed: 10 },
    },
    light: {
      primary: 30,
      onPrimary: 99,
      secondary: 50,
      onSecondary: 99,
      secondaryContainer: 95,
      onTertiary: 99,
      onError: 99,
    },
    dark: {
      onPrimary: 10,
      secondary: 90,
      onSecondary: 10,
      secondaryContainer: 20,
      onTertiary: 10,
      onError: 10,
    },
  },
  'flex-vivid-background': {
    chroma: { primary: { least: 50 }, neutral: { fixed: 5 }, neutralVariant: { fixed: 10 } },
    light: {
      primary: 30,
      onPrimary: 98,
      onSecondary: 98,
      onTertiary: 98,
      onError: 98,
      surface: 100,
      onSurfaceVariant: 20,
      inverseSurface: 30,
    },
    dark: {
      onPrimary: 10,
      onSecondary: 10,
      onTertiary: 10,
      primaryContainer: 20,
      surface: 5,
      onSurfaceVariant: 95,
      inverseSurface: 95,
    },
  },
  'flex-one-hue': {
    chroma: { primary: { least: 55 }, secondary: { fixed: 26 }, tertiary: { fixed: 36, turn: 0 } },
    light: { secondaryContainer: 95, tertiary: 30, tertiaryContainer: 80 },
    dark: { tertiary: 90, tertiaryContainer: 40, onTertiaryContainer: 95 },
  },
  'flex-candy-pop': {
    chroma: {
      primary: { least: 60 },
      secondary: { least: 44 },
      tertiary: { least: 50 },
      neutral: { fixed: 2 },
      neutralVariant: { fixed: 4 },
    },
    light: {
      primaryContainer: 80,
      onPrimaryContainer: 4,
      secondary: 60,
      secondaryContainer: 92,
      tertiary: 50,
      tertiaryContainer: 95,
      onTertiaryContainer: 6,
      surface: 100,
      onSurface: 6,
      onSurfaceVariant: 10,
      inverseOnSurface: 98,
      inversePrimary: 90,
      outline: 30,
      outlineVariant: 70,
    },
    dark: {
      onPrimary: 12,
      primaryContainer: 40,
      onPrimaryContainer: 97,
      secondary: 70,
      onSecondary: 4,
      secondaryContainer: 50,
      onSecondaryContainer: 96,
      tertiary: 87,
      onTertiary: 5,
      onTertiaryContainer: 92,
      onError: 6,
      onErrorContainer: 95,
      onSurface: 95,
      onSurfaceVariant: 90,
      inverseOnSurface: 10,
      outlineVariant: 40,
    },
  },
  'flex-chroma': {
    chroma: { primary: { least: 0 }, neutral: { fixed: 2 }, neutralVariant: { fixed: 4 } },
    darkChroma: { neutral: { fixed: 3 }, neutralVariant: { fixed: 6 } },
    light: {
      primaryContainer: 80,
      onPrimaryContainer: 4,
      secondary: 50,
      secondaryContainer: 92,
      tertiary: 50,
      tertiaryContainer: 95,
      onTertiaryContainer: 6,
      surface: 99,
      onSurface: 4,
      onSurfaceVariant: 10,
      inverseOnSurface: 98,
      inversePrimary: 90,
      outline: 30,
      outlineVariant: 70,
    },
    dark: {
      onPrimary: 12,
      primaryContainer: 40,
      onPrimaryContainer: 97,
      secondary: 70,
      onSecondary: 4,
      secondaryContainer: 50,
      onSecondaryContainer: 96,
      tertiary: 87,
      onTertiary: 5,
      onTertiaryContainer: 92,
      onError: 6,
      onErrorContainer: 95,
      surface: 4,
      surfaceContainerLowest: 2,
      surfaceContainerLow: 6,
      onSurface: 95,
      onSurfaceVariant: 90,
      inverseOnSurface: 10,
      outlineVariant: 40,
    },
  },
};
