import { keysOf } from '../../lib/records.ts';
import { ACCENTS, SCHEME_IDS, STATUSES } from '../../theme/roles.ts';
import { readLink, writeLink } from '../../theme/settings/link.ts';
import { pinsKey } from '../../theme/settings/pins.ts';
import {
  darkSeedKey,
  exactKey,
  newSettings,
  type SettingKey,
  type ThemeSettings,
} from '../../theme/settings/schema.ts';

export type Part = 'colors' | 'page' | 'greys' | 'corners' | 'shadows' | 'fonts';

const SEED_KEYS = [...ACCENTS, ...ACCENTS.map(darkSeedKey), ...ACCENTS.map(exactKey), ...STATUSES];
export const PIN_KEYS = SCHEME_IDS.map(pinsKey);

/**
 * The parts of a look, each with the settings that it replaces. What is in none of them stays as it
 * is: the name, custom colours, the contrast level and the Lab's results.
 */
export const PARTS: Record<Part, { label: string; keys: SettingKey[] }> = {
  colors: {
    label: 'Brand colours',
    // The style and the pins go with the colours, since either could hide a new seed or alter a kept one.
    keys: [
      ...SEED_KEYS,
      ...PIN_KEYS,
      'kept',
      'style',
      'spec',
      'gamut',
      'greys',
      'modifiers',
      'strongText',
      'whiteLabel',
      'deepOnContainer',
      'chroma',
      'secondaryFactor',
      'tertiaryRotation',
      'hueDrift',
      'swap',
      'hueShift',
      'saturation',
      'appBar',
      'components',
    ],
  },
  page: {
    label: 'Page',
    keys: [
      'lightPage',
      'darkPage',
      'lightBlend',
      'lightBlendMode',
      'darkBlend',
      'darkBlendMode',
      'pureWhite',
      'trueBlack',
    ],
  },
  greys: {
    label: 'Greys',
    keys: [
      'greyTint',
      'neutral',
      'neutralVariant',
      'darkNeutral',
      'darkNeutralVariant',
      'neutralChroma',
      'neutralVariantChroma',
    ],
  },
  corners: { label: 'Corners', keys: ['radius', 'radii', 'corners', 'density', 'spacing'] },
  shadows: {
    label: 'Shadows',
    keys: ['shadows', 'shadowStrength', 'shadowTint', 'cards', 'borderWidth'],
  },
  fonts: {
    label: 'Fonts',
    keys: [
      'headingFont',
      'bodyFont',
      'monoFont',
      'typeScale',
      'headingWeight',
      'headingTracking',
      'bodyTracking',
    ],
  },
};

export const PART_IDS = keysOf(PARTS);

const pick = (settings: ThemeSettings, keys: readonly SettingKey[]): Partial<ThemeSettings> =>
  Object.fromEntries(keys.map((key) => [key, settings[key]]));

export const partOf = (settings: ThemeSettings, part: Part) => pick(settings, PARTS[part].keys);

/** Some settings with another's look, except for the locked parts. */
export const withLook = (
  settings: ThemeSettings,
  look: ThemeSettings,
  locked: readonly Part[],
): ThemeSettings =>
  Object.assign(
    { ...settings },
    ...PART_IDS.filter((part) => !locked.includes(part)).map((part) => partOf(look, part)),
  );

const NEW_LINK = writeLink(newSettings());

/** A look that is spelled as in a link, but as changes to a new theme. */
export function readLook(fragment: string): ThemeSettings {
  const { settings, problems } = readLink(`${NEW_LINK}&${fragment}`);
  if (problems[0]) throw new Error(problems[0].message);
  return settings;
}
