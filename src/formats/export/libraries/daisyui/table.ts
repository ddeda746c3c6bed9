// The pairs are read from the components' styles in daisyUI 5.
import { sentenceCase } from '../../../../lib/casing.ts';
import { familyRoles, stateRoles, textRole } from '../../../../theme/roles.ts';
import { DAISYUI_FAMILIES, SLOT_ROLES } from '../../../../theme/settings/kept-roles.ts';
import type { Theme } from '../../../../theme/types.ts';
import { GRAPHIC, painted, slotsOf, type Library, type Slot } from '../slots/library.ts';
import { BLACK, faded, mixed, veiled } from '../slots/paint.ts';
import { withOtherFamilies } from '../tokens.ts';

export const OWN_FAMILIES = Object.entries(DAISYUI_FAMILIES);

/** The families that daisyUI has no classes for. They become colours of Tailwind's utilities. */
export const otherFamilies = (theme: Theme) =>
  withOtherFamilies(theme, DAISYUI_FAMILIES).slice(OWN_FAMILIES.length);

/** daisyUI lacks these. The export's own rules point its components at them. */
export const ADDED_SLOTS: Slot[] = [
  ...OWN_FAMILIES.flatMap(([name, id]) => [
    { name: `${name}-hover`, role: stateRoles(id)[0], paint: mixed(name, BLACK, 0.07) },
    { name: `${name}-text`, role: textRole(id), paint: name },
  ]),
  { name: 'primary-border', role: 'primaryBorder', paint: 'primary' },
  { name: 'primary-mark', role: 'primary', paint: 'primary' },
  { name: 'label-content', paint: faded('base-content', 0.6) },
  { name: 'hint-content', role: 'onSurfaceVariant', paint: faded('base-content', 0.5) },
  { name: 'title-content', paint: faded('base-content', 0.4) },
  { name: 'card-border', role: 'outlineVariant', paint: 'base-200' },
  { name: 'field-border', role: 'outline', paint: faded('base-content', 0.2) },
];

const slots = (theme: Theme): Slot[] => [
  ...slotsOf(SLOT_ROLES.daisyui),
  ...otherFamilies(theme).flatMap(([name, id]) => [
    { name, role: id },
    { name: `${name}-content`, role: familyRoles(id)[1] },
    { name: `${name}-text`, role: textRole(id) },
  ]),
  ...ADDED_SLOTS,
];

const PAGES = ['base-100', 'base-200'];

const pairs = (theme: Theme) => [
  ...painted('Text', 'base-content', [...PAGES, 'base-300']),
  ...painted('Plain button, hovered', 'base-content', mixed('base-200', BLACK, 0.07)),
  ...painted('Menu item, hovered', 'base-content', veiled('base-200', 'base-content', 0.1)),
  ...painted('Active menu item, tooltip', 'neutral-content', 'neutral'),
  ...painted('Neutral button, hovered', 'neutral-content', mixed('neutral', BLACK, 0.07)),
  ...painted('Label, table head', 'label-content', PAGES),
  ...painted('Idle tab, placeholder', 'hint-content', PAGES),
  ...painted('Menu title', 'title-content', PAGES),
  ...painted('Field’s border', 'field-border', 'base-100', GRAPHIC),
  ...painted('Primary radio, toggle, focus ring', 'primary-mark', 'base-100', GRAPHIC),
  ...withOtherFamilies(theme, DAISYUI_FAMILIES).flatMap(([name]) => [
    ...painted(`${sentenceCase(name)} button, badge`, `${name}-content`, name),
    ...painted(`${sentenceCase(name)} link, outline button`, `${name}-text`, PAGES),
  ]),
  ...OWN_FAMILIES.flatMap(([name]) => [
    ...painted(`${sentenceCase(name)} button, hovered`, `${name}-content`, `${name}-hover`, {
      mover: `${name}-hover`,
    }),
    ...painted(`Soft ${name} button, badge`, `${name}-text`, mixed('base-100', name, 0.08)),
  ]),
];

export const daisyui: Library = {
  label: 'daisyUI',
  keptAs: 'daisyui',
  page: 'base-100',
  slots,
  pairs,
  limits: [
    'An unchecked box or radio has a border of the text’s colour at 20%.',
    'Radios, toggles and progress bars in a colour other than primary are that colour’s fill, which may be under 3:1 on the page.',
  ],
};
