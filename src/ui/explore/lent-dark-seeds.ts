// A starter or a shuffle may bring dark seeds that go with its own colours. The designer never chose
// those, so each goes when its colour is replaced, or dark mode would keep the old brand.
import { create } from 'zustand';
import { keepPerWork } from '../../state/per-work.ts';
import { currentSettings } from '../../state/settings-store.ts';
import { ACCENTS } from '../../theme/roles.ts';
import { darkSeedKey, type ThemeSettings } from '../../theme/settings/schema.ts';

const useLent = create<{ colors: (string | null)[] }>(() => ({ colors: [] }));

keepPerWork(useLent, ['colors']);

export function noteLentDarkSeeds(before: ThemeSettings, look: ThemeSettings): void {
  const brought = ACCENTS.map(darkSeedKey).filter((key) => look[key] !== before[key]);
  useLent.setState(({ colors }) => ({ colors: [...colors, ...brought.map((key) => look[key])] }));
}

/** A change of seeds that also clears the dark seeds which a look lent to them. */
export function droppingLentDarkSeeds(change: Partial<ThemeSettings>): Partial<ThemeSettings> {
  const lent = ACCENTS.filter((accent) => accent in change)
    .map(darkSeedKey)
    .filter((key) => useLent.getState().colors.includes(currentSettings()[key]));
  return { ...Object.fromEntries(lent.map((key) => [key, null])), ...change };
}
