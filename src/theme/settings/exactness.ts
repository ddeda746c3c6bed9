import { ACCENTS } from '../roles.ts';
import { darkSeedKey, exactKey, type ThemeSettings } from './schema.ts';

/** An accent's exact switch counts only once it has a seed to keep. */
export const hasExactColor = (settings: ThemeSettings): boolean =>
  ACCENTS.some(
    (accent) => settings[exactKey(accent)] && (settings[accent] ?? settings[darkSeedKey(accent)]),
  ) || settings.custom.some(({ treatment }) => treatment === 'exact');

/**
 * For any change that may turn exactness on or off. Strong text comes with the first exact colour
 * and goes with the last, because the least tone that passes is brown on orange.
 */
export function withStrongText(
  settings: ThemeSettings,
  change: Partial<ThemeSettings>,
): Partial<ThemeSettings> {
  const isExact = hasExactColor({ ...settings, ...change });
  return isExact === hasExactColor(settings) ? change : { ...change, strongText: isExact };
}
