import type { SavedKey } from '../../../state/lab-edits.ts';
import { fieldOf, type ThemeSettings } from '../../../theme/settings/schema.ts';

export type Saved<Key extends SavedKey> = ThemeSettings[Key][number];

/** The theme's scale or gradient that differs from this one in name at most. */
export function twinOf(settings: ThemeSettings, kind: SavedKey, saved: Saved<SavedKey>) {
  const spelling = (one: Saved<SavedKey>) => fieldOf(kind).toLink([{ ...one, name: '' }]);
  return settings[kind].find((one) => spelling(one) === spelling(saved));
}
