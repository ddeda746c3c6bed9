import { buildTheme } from '../theme/engine/build.ts';
import { newSettings } from '../theme/settings/schema.ts';

export const BRANDS = {
  yellow: '#ffcd17',
  lime: '#84cc16',
  'mid-blue': '#3b82f6',
  red: '#e50914',
  navy: '#0a2540',
  black: '#000000',
};

export const brandTheme = (primary, more = {}) =>
  buildTheme({ ...newSettings(), primary, ...more });

/** A theme that keeps a library's slots, given as tables by mode. */
export const keptTheme = (library, modes) =>
  brandTheme(BRANDS.yellow, {
    kept: Object.entries(modes).flatMap(([mode, slots]) =>
      Object.entries(slots).map(([slot, value]) => ({ library, mode, slot, value })),
    ),
  });
