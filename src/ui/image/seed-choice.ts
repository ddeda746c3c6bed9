import { isOneOf } from '../../lib/records.ts';
import { ACCENTS, CORE_PALETTES, type CorePalette } from '../../theme/roles.ts';
import { exactKey, type ThemeSettings } from '../../theme/settings/schema.ts';

/** The colours taken from the image so far, by the seed that each is meant for. */
export type SeedChoice = Partial<Record<CorePalette, string>>;

export const chosenSeeds = (choice: SeedChoice): CorePalette[] =>
  CORE_PALETTES.filter((seed) => choice[seed]);

export function changeFor(choice: SeedChoice, isExact: boolean): Partial<ThemeSettings> {
  const change: Partial<ThemeSettings> = {};
  for (const seed of chosenSeeds(choice)) {
    change[seed] = choice[seed];
    if (isOneOf(ACCENTS, seed)) change[exactKey(seed)] = isExact;
  }
  return change;
}
