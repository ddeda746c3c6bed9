import type { SavedKey } from '../../../state/lab-edits.ts';
import { fieldOf, type ThemeSettings } from '../../../theme/settings/schema.ts';

export type SavedItem<Key extends SavedKey> = ThemeSettings[Key][number];

/** The theme's scale or gradient that differs from this one in name at most. */
export function twinOf(settings: ThemeSettings, kind: SavedKey, saved: SavedItem<SavedKey>) {
  const spelling = (one: SavedItem<SavedKey>) => fieldOf(kind).toLink([{ ...one, name: '' }]);
  return settings[kind].find((one) => spelling(one) === spelling(saved));
}
