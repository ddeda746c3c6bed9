// What the user makes of a proposal, and the change of settings that comes of it.
import {
  seedText,
  type ColorKey,
  type ImportedColor,
  type Proposal,
} from '../../formats/import/catalog.ts';
import { isOneOf } from '../../lib/records.ts';
import { CORE_PALETTES } from '../../theme/roles.ts';
import type { CustomColor } from '../../theme/settings/custom-colors.ts';
import { withStrongText } from '../../theme/settings/exactness.ts';
import { LONGEST_NAME, plainText } from '../../theme/settings/field.ts';
import { leftBehind, released } from '../../theme/settings/imported/release.ts';
import {
  darkSeedKey,
  FIELDS,
  type SettingKey,
  type ThemeSettings,
} from '../../theme/settings/schema.ts';

export interface Choice extends Proposal {
  keepsPins: boolean;
  /** The colours to add as custom colours. */
  added: ImportedColor[];
}

export const firstChoice = (proposal: Proposal): Choice => ({
  ...proposal,
  keepsPins: true,
  added: [],
});

export function without(choice: Choice, keys: readonly SettingKey[]): Choice {
  const settings = { ...choice.settings };
  for (const key of keys) delete settings[key];
  return { ...choice, settings };
}

/** Pins would hide a new seed, and so would the dark seed that went with the old one. */
export function withSeed(choice: Choice, key: ColorKey, color: ImportedColor | null): Choice {
  const { settings } = without(
    choice,
    isOneOf(CORE_PALETTES, key) ? [key, darkSeedKey(key)] : [key],
  );
  return {
    ...choice,
    settings: color ? { ...settings, [key]: seedText(color) } : settings,
    takenFrom: {
      ...choice.takenFrom,
      [key]: color ? { name: color.name, isGuess: false } : undefined,
    },
    keepsPins: false,
  };
}

export function withCustomToggled(choice: Choice, color: ImportedColor): Choice {
  const rest = choice.added.filter((other) => other !== color);
  return { ...choice, added: rest.length < choice.added.length ? rest : [...rest, color] };
}

/** A name that is too long keeps its end, which is the most telling part of a token's path. */
const asCustom = (color: ImportedColor): CustomColor => ({
  name: plainText(color.name.slice(-LONGEST_NAME)),
  color: seedText(color),
  treatment: 'tonal',
});

/** `base` is the open theme for a change of seeds, and the defaults for a whole theme. */
export function settingsFor(choice: Choice, base: ThemeSettings): ThemeSettings {
  const settings = { ...base };
  for (const id of CORE_PALETTES) if (choice.settings[id]) settings[darkSeedKey(id)] = null;
  // A whole theme says for itself whether its text is strong.
  const taken = choice.kind === 'whole' ? choice.settings : withStrongText(base, choice.settings);
  Object.assign(settings, taken, choice.keepsPins && choice.pins);
  const custom = [...settings.custom, ...choice.added.map(asCustom)];
  const chosen = { ...settings, custom: custom.slice(0, FIELDS.custom.most) };
  // A seed that is chosen here is meant to show, so the kept values that would hide it go.
  return choice.library ? released(chosen, leftBehind(chosen).slots) : chosen;
}

export interface ChoiceProps {
  choice: Choice;
  onChoice(choice: Choice): void;
  /** The theme has room for no more custom colours. */
  isFull: boolean;
}
