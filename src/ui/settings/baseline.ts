import {
  defaultSettings,
  fieldOf,
  newSettings,
  type SettingKey,
  type ThemeSettings,
} from '../../theme/settings/schema.ts';

const [BRAND, MATERIAL] = [newSettings(), defaultSettings()];

/** What a setting is marked as changed from, and what its reset gives: the usual look of the style. */
export const baselineOf = ({ style }: ThemeSettings): Readonly<ThemeSettings> =>
  style === 'brand' ? BRAND : MATERIAL;

export function isChanged(settings: ThemeSettings, key: SettingKey): boolean {
  const { toLink } = fieldOf(key);
  return toLink(settings[key]) !== toLink(baselineOf(settings)[key]);
}
