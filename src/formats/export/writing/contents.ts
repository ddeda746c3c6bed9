// The parts of a theme that many formats list.
import { swatchOf } from '../../../color/rgb.ts';
import { sentenceCase } from '../../../lib/casing.ts';
import { LEVELS, SCHEME_IDS, type Level, type SchemeId } from '../../../theme/roles.ts';
import type { Palette, Scheme, Theme } from '../../../theme/types.ts';

export const levelsOf = (contrastLevels: boolean): readonly Level[] =>
  contrastLevels ? LEVELS : ['standard'];

export const schemesOf = (theme: Theme, contrastLevels = true): Scheme[] =>
  SCHEME_IDS.map((id) => theme.schemes[id]).filter(({ level }) =>
    levelsOf(contrastLevels).includes(level),
  );

/** Material Theme Builder's names for the schemes, which every format here shares. */
export const SCHEME_NAMES: Record<SchemeId, string> = {
  light: 'light',
  lightMedium: 'light-medium-contrast',
  lightHigh: 'light-high-contrast',
  dark: 'dark',
  darkMedium: 'dark-medium-contrast',
  darkHigh: 'dark-high-contrast',
};

export const roundStops = ({ stops }: Palette) => stops.filter(({ standard }) => standard);

/** The palettes at their round tones, and the saved scales. No two have the same id. */
export const numberedColors = ({ palettes, scales }: Theme) => [
  ...palettes.map((palette) => ({
    id: palette.key,
    name: palette.label + (palette.key === palette.id ? '' : ', dark mode'),
    steps: roundStops(palette).map((stop) => ({ ...swatchOf(stop), label: stop.tone })),
  })),
  ...scales.map((scale) => ({ ...scale, name: scale.name.trim() || sentenceCase(scale.id) })),
];
