// Some starters and shuffles bring a dark seed to go with a colour of theirs. The designer never
// chose it, so it goes when that colour is replaced, or dark mode would keep the old brand.
import { ACCENTS, type Accent } from '../theme/roles.ts';
import { darkSeedKey, type ThemeSettings } from '../theme/settings/schema.ts';

/** The looks' dark seeds by their light ones, spelled as in a link. */
// prettier-ignore
const DARK_SEEDS = {
  '002949': '7db8ff', '0a7d33': '3dff88', '0e7490': '4cd7f0', '0000ee': 'ffff00',
  '2f6b45': '8fcf9b', '7a1f4b': 'eaa3bf', '007f7a': '35d0c0', 'c01ad6': 'ff5cf0',
  '0891b2': '2de2ff', '5b3a26': 'e3b98a', '3f6489': '8fc4d8', '85621a': 'dcb964',
  'b4451f': 'ee9670', '1f5c45': '8cc9a8', '1d3f8f': '9db8f5', '7a2a5a': 'e3a1c6',
  '26221e': 'efe6d5', '0f5c66': '7cc6cc', '9a4a12': 'e8ac6c', '4b3a8f': 'bcb0f0',
  '3d6b35': 'abca8e', '2c5282': '9cbcdf',
};

export type PairedSeed = keyof typeof DARK_SEEDS;

/** A look's colour with its dark seed, as a part of a link. */
export const withDarkSeed = (accent: Accent, light: PairedSeed): string =>
  `${accent}=${light}&${darkSeedKey(accent)}=${DARK_SEEDS[light]}`;

const isLentPair = (light: string | null, dark: string | null): boolean =>
  dark !== null &&
  Object.entries(DARK_SEEDS).some((pair) => light === `#${pair[0]}` && dark === `#${pair[1]}`);

/** A change that also clears the lent dark seed of each accent it replaces, unless it sets that seed. */
export function droppingLentDarkSeeds(
  settings: ThemeSettings,
  change: Partial<ThemeSettings>,
): Partial<ThemeSettings> {
  const lent = ACCENTS.filter(
    (accent) =>
      change[accent] !== undefined &&
      change[accent] !== settings[accent] &&
      isLentPair(settings[accent], settings[darkSeedKey(accent)]),
  );
  return { ...Object.fromEntries(lent.map((accent) => [darkSeedKey(accent), null])), ...change };
}
