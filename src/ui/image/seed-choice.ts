import type { Candidate } from '../../color/image/candidates.ts';
import { isOneOf } from '../../lib/records.ts';
import { ACCENTS, BRAND_ACCENTS, CORE_PALETTES, type CorePalette } from '../../theme/roles.ts';
import { withStrongText } from '../../theme/settings/exactness.ts';
import { exactKey, type ThemeSettings } from '../../theme/settings/schema.ts';

/** The colours taken from the image so far, by the seed that each is meant for. */
export type SeedChoice = Partial<Record<CorePalette, string>>;

/** The best candidate as the primary, and a logo's next two colours as the other brand colours. */
export function wholeBrand([best, ...rest]: readonly Candidate[]): SeedChoice {
  const inks = rest.filter(({ isFlat, isGrey }) => best?.isFlat && isFlat && !isGrey);
  return Object.fromEntries(BRAND_ACCENTS.map((seed, at) => [seed, [best, ...inks][at]?.hex]));
}

export const chosenSeeds = (choice: SeedChoice): CorePalette[] =>
  CORE_PALETTES.filter((seed) => choice[seed]);

/** A colour that another seed has changes places with this seed's, so that none is doubled or lost. */
export function withChosen(choice: SeedChoice, seed: CorePalette, hex: string): SeedChoice {
  const holder = choice[seed] && chosenSeeds(choice).find((other) => choice[other] === hex);
  return { ...choice, ...(holder && { [holder]: choice[seed] }), [seed]: hex };
}

/** The Brand style has no use for the exact switches, so there they stay as they are. */
export function changeFor(
  settings: ThemeSettings,
  choice: SeedChoice,
  { isBrand, isExact }: { isBrand: boolean; isExact: boolean },
): Partial<ThemeSettings> {
  const change: Partial<ThemeSettings> = isBrand ? { style: 'brand' } : {};
  for (const seed of chosenSeeds(choice)) {
    change[seed] = choice[seed];
    if (!isBrand && isOneOf(ACCENTS, seed)) change[exactKey(seed)] = isExact;
  }
  return withStrongText(settings, change);
}
