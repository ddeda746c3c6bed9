// What the user makes of a proposal, and the change of settings that comes of it.
import {
  seedText,
  type ImportedColor,
  type Proposal,
  type SeedSlot,
} from '../../formats/import/catalog.ts';
import { isOneOf } from '../../lib/records.ts';
import { CORE_PALETTES } from '../../theme/roles.ts';
import type { CustomColor } from '../../theme/settings/custom-colors.ts';
import { LONGEST_NAME, plainText } from '../../theme/settings/field.ts';
import { darkSeedKey, FIELDS, type ThemeSettings } from '../../theme/settings/schema.ts';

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

/** Pins would hide a new seed, and so would the dark seed that went with the old one. */
export function withSeed(choice: Choice, slot: SeedSlot, color: ImportedColor | null): Choice {
  const { [slot]: _seed, ...settings } = choice.settings;
  if (isOneOf(CORE_PALETTES, slot)) delete settings[darkSeedKey(slot)];
  return {
    ...choice,
    settings: color ? { ...settings, [slot]: seedText(color) } : settings,
    sources: { ...choice.sources, [slot]: color?.name },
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
  Object.assign(settings, choice.settings, choice.keepsPins && choice.pins);
  const custom = [...settings.custom, ...choice.added.map(asCustom)];
  return { ...settings, custom: custom.slice(0, FIELDS.custom.most) };
}

export interface ChoiceProps {
  choice: Choice;
  onChoice(choice: Choice): void;
  /** The theme has room for no more custom colours. */
  isFull: boolean;
}
