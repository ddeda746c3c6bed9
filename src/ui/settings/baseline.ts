import {
  defaultSettings,
  fieldOf,
  type SettingKey,
  type ThemeSettings,
} from '../../theme/settings/schema.ts';

const DEFAULTS = defaultSettings();

/** What a setting is marked as changed from, and what its reset gives. */
export const baselineOf = (_settings: ThemeSettings): Readonly<ThemeSettings> => DEFAULTS;

export function isChanged(settings: ThemeSettings, key: SettingKey): boolean {
  const { toLink } = fieldOf(key);
  return toLink(settings[key]) !== toLink(baselineOf(settings)[key]);
}
