import { capitalise, sentenceCase } from '../../lib/casing.ts';
import { identify } from '../../theme/identifiers.ts';
import {
  ACCENTS,
  familyRoles,
  fixedRoles,
  stateRoles,
  STATUSES,
  textRole,
  type CorePalette,
  type Mode,
} from '../../theme/roles.ts';
import { pinsIn } from '../../theme/settings/pins.ts';
import { darkSeedKey, swapped, type ThemeSettings } from '../../theme/settings/schema.ts';
import { chartLeaders } from '../../theme/steps/chart-leaders.ts';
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

const rolesOf = (id: string): string[] => [...familyRoles(id), ...stateRoles(id), textRole(id)];
const accentRoles = (id: string): string[] => [...rolesOf(id), ...fixedRoles(id), `${id}Dim`];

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
  if (settings.style !== 'brand')
    return seedPlace(settings, isVariant ? 'neutralVariant' : 'neutral', mode);
  return { label: 'Greys', sections: ['page'], anchor: 'greyTint' };
}

function chartPlace(settings: ThemeSettings, role: string, mode: Mode): ControlPlace {
  const leaders = settings.style === 'brand' ? chartLeaders(settings) : [];
  const leader = leaders.find((_, index) => role === `chart${index + 1}`);
  return leader
    ? seedPlace(settings, swapped(leader.role, settings), mode)
    : inMoreColors('Chart colours', 'charts');
}

/** The control that decides a role's colour: its pin if it has one, or else what it grows from. */
export function controlFor(settings: ThemeSettings, role: string, mode: Mode): ControlPlace {
  if (pinsIn(settings, mode).has(role))
    return { label: 'Pin', sections: ['advanced', 'pins'], anchor: pinAnchor(mode, role) };
  if (role === 'shadow') return { label: 'Shadows', sections: ['shape'], anchor: 'shadows' };

  // Custom colours come first, since one may have taken the name of a status or of a state.
  const custom = identify(settings).custom;
  const index = custom.findIndex(({ id }) => rolesOf(id).includes(role));
  const own = custom[index];
  if (own) return inMoreColors(own.name || own.id, customAnchor(index));
  const status = STATUSES.find((id) => rolesOf(id).includes(role));
  if (status) return inMoreColors(capitalise(status), status);

  const isPrimary = role === 'inversePrimary' || role === 'surfaceTint';
  const accent = isPrimary ? 'primary' : ACCENTS.find((id) => accentRoles(id).includes(role));
  if (accent) return seedPlace(settings, swapped(accent, settings), mode);
  if (/^chart\d+$/.test(role)) return chartPlace(settings, role, mode);
  return greyPlace(settings, role, mode);
}
