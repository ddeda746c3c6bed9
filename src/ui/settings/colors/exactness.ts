import { ACCENTS, type Accent } from '../../../theme/roles.ts';
import { exactKey, type ThemeSettings } from '../../../theme/settings/schema.ts';

export const hasExactColor = (settings: ThemeSettings): boolean =>
  ACCENTS.some((accent) => settings[exactKey(accent)]) ||
  settings.custom.some(({ treatment }) => treatment === 'exact');

/**
 * The edit that keeps an accent exactly, or stops doing so. Strong text comes with the first exact
 * colour and goes with the last, because the least tone that passes is brown on orange.
 */
export function withExact(
  settings: ThemeSettings,
  accent: Accent,
  isExact: boolean,
): Partial<ThemeSettings> {
  const change = { [exactKey(accent)]: isExact };
  const [before, after] = [settings, { ...settings, ...change }].map(hasExactColor);
  return before === after ? change : { ...change, strongText: isExact };
}
