import { capitalise, sentenceCase } from '../../lib/casing.ts';
import { identify } from '../../theme/identifiers.ts';
import { ACCENTS, STATUSES, type CorePalette, type Mode } from '../../theme/roles.ts';
import { pinsIn } from '../../theme/settings/pins.ts';
import { darkSeedKey, swapped, type ThemeSettings } from '../../theme/settings/schema.ts';
import type { SectionId } from './panel-store.ts';

/** Where a control is in the panel. */
export interface ControlPlace {
  /** For people: may be a user's text. */
  label: string;
  /** The sections around it, from the outermost in. */
  sections: SectionId[];
  /** The name of its `Anchor`. */
  anchor: string;
}

export const pinAnchor = (mode: Mode, role: string): string => `pin ${mode} ${role}`;
export const customAnchor = (index: number): string => `custom ${index}`;

/** The roles that are the page, or are laid on it. All other greys are text and borders. */
const PAGE_ROLE = /^(?:background|dialog|surface(?!Tint))/;

/** The roles of a colour are named after it: `sale`, `onSaleContainer`, `saleHover`. */
const isRoleOf = (id: string, role: string) =>
  new RegExp(`^(?:${id}|(?:on|inverse)${capitalise(id)})(?:[A-Z]|$)`).test(role);

const inMoreColors = (label: string, anchor: string): ControlPlace => ({
  label,
  sections: ['moreColors'],
  anchor,
});

function seedPlace(settings: ThemeSettings, palette: CorePalette, mode: Mode): ControlPlace {
  const hasDarkSeed = mode === 'dark' && settings[darkSeedKey(palette)] !== null;
  const anchor = hasDarkSeed ? darkSeedKey(palette) : palette;
  const place = { label: sentenceCase(anchor), anchor };
  if (hasDarkSeed || palette.startsWith('neutral'))
    return { ...place, sections: ['advanced', 'seeds'] };
  return { ...place, sections: palette === 'error' ? ['moreColors'] : [] };
}

function greyPlace(settings: ThemeSettings, role: string, mode: Mode): ControlPlace {
  if (PAGE_ROLE.test(role))
    return { label: `${capitalise(mode)} page`, sections: ['page'], anchor: `${mode}Page` };
  const isVariant = /^outline|Variant$/.test(role);
  const seeded = (['neutralVariant', 'neutral'] as const)
    .slice(isVariant ? 0 : 1)
    .find((palette) => settings[palette] ?? (mode === 'dark' && settings[darkSeedKey(palette)]));
  if (seeded) return seedPlace(settings, seeded, mode);
  return { label: 'Greys', sections: ['page'], anchor: 'greyTint' };
}

/** The control that decides a role's colour: its pin if it has one, or else what it grows from. */
export function controlFor(settings: ThemeSettings, role: string, mode: Mode): ControlPlace {
  if (pinsIn(settings, mode).has(role))
    return { label: 'Pin', sections: ['advanced', 'pins'], anchor: pinAnchor(mode, role) };
  if (/^chart\d+$/.test(role)) return inMoreColors('Chart colours', 'charts');

  const owners = [
    ...identify(settings).custom.map(({ id, name }, index) => ({
      id,
      place: inMoreColors(name || id, customAnchor(index)),
    })),
    ...STATUSES.map((id) => ({ id, place: inMoreColors(capitalise(id), id) })),
    ...ACCENTS.map((id) => ({ id, place: seedPlace(settings, swapped(id, settings), mode) })),
  ];
  // The longest name wins, since a custom colour may be called "Primary light".
  const [owner] = owners
    .filter(({ id }) => isRoleOf(id, role === 'surfaceTint' ? 'primary' : role))
    .toSorted((a, b) => b.id.length - a.id.length);
  return owner?.place ?? greyPlace(settings, role, mode);
}
