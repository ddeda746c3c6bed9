// The pairs are read from the classes of shadcn/ui's components, in its new-york and nova styles.
import { kebabCase, sentenceCase } from '../../../../lib/casing.ts';
import { familyRoles, textRole } from '../../../../theme/roles.ts';
import { SLOT_ROLES } from '../../../../theme/settings/kept-roles.ts';
import type { Scheme, Theme } from '../../../../theme/types.ts';
import { claimStem } from '../../writing/names.ts';
import { GRAPHIC, painted, type Library, type PaintedPair, type Slot } from '../slots/library.ts';
import { faded, veiled, WHITE } from '../slots/paint.ts';
import { panelRoles } from '../tokens.ts';

const FAMILY_SUFFIXES = ['', '-foreground', '-container', '-container-foreground', '-text'];

/** These variables have no prefix, so a colour named “Spacing” would break every margin. */
const TAILWIND_NAMESPACE =
  /^(?:animate|aspect|blur|breakpoint|color|container|default|drop-shadow|ease|font|inset-shadow|leading|perspective|radius|shadow|spacing|text|tracking|tw)(?:-|$)/;

/** Slots that shadcn/ui lacks. The export points its classes at them. */
const COMPANIONS: Slot[] = [
  { name: 'primary-hover', role: 'primaryHover', paint: faded('primary', 0.9) },
  { name: 'primary-border', role: 'primaryBorder', paint: 'primary' },
  { name: 'primary-text', role: 'primaryText', paint: 'primary' },
  { name: 'destructive-text', role: 'errorText', paint: 'destructive' },
];

/** The families that shadcn/ui has no name for, each with the stem of its variables. */
export function otherFamilies({ charts, families }: Theme): [stem: string, id: string][] {
  const companions = COMPANIONS.map(({ name }) => name);
  const taken = new Set([
    ...Object.keys(SLOT_ROLES.shadcn),
    ...companions,
    ...charts.map(kebabCase),
  ]);
  return families
    .filter(({ id, kind }) => kind !== 'accent' || id === 'tertiary')
    .map(({ id }) => {
      const wanted = (TAILWIND_NAMESPACE.test(kebabCase(id)) ? 'custom-' : '') + kebabCase(id);
      return [claimStem(taken, wanted, FAMILY_SUFFIXES, 'custom'), id];
    });
}

/** The role behind each variable, named without its `--`. */
export function shadcnRoles(theme: Theme): [name: string, role: string][] {
  const { card, menu } = panelRoles(theme);
  return [
    ...Object.entries({ ...SLOT_ROLES.shadcn, card, popover: menu }),
    ...theme.charts.map((role): [string, string] => [kebabCase(role), role]),
    ...otherFamilies(theme).flatMap(([stem, id]) =>
      [...familyRoles(id), textRole(id)].map((role, index): [string, string] => [
        `${stem}${FAMILY_SUFFIXES[index]}`,
        role,
      ]),
    ),
  ];
}

/** All plain text is one colour, so these follow `foreground` when it moves. */
const FOLLOWERS = new Set(['card-foreground', 'popover-foreground', 'accent-foreground']);

const slots = (theme: Theme): Slot[] => [
  ...shadcnRoles(theme).map(([name, role]) =>
    FOLLOWERS.has(name) ? { name, paint: 'foreground' } : { name, role },
  ),
  ...COMPANIONS,
];

const PAGES = ['background', 'card'];
const tinted = (slot: string, opacity: number) => PAGES.map((page) => veiled(page, slot, opacity));

function destructivePairs({ mode }: Scheme): PaintedPair[] {
  const button = (where: string, opacity: number) =>
    painted(where, WHITE, tinted('destructive', opacity), { mover: 'destructive' });
  const [rest, hovered] = mode === 'light' ? [0.1, 0.2] : [0.2, 0.3];
  return [
    ...(mode === 'light'
      ? painted('Destructive button', WHITE, 'destructive', { mover: 'destructive' })
      : button('Destructive button', 0.6)),
    ...(mode === 'light' ? button('Destructive button, hovered', 0.9) : []),
    ...painted('Destructive button (Tailwind 3)', 'destructive-foreground', 'destructive'),
    ...painted('Soft destructive button (nova)', 'destructive-text', tinted('destructive', rest)),
    ...painted(
      'Soft destructive button (nova), hovered',
      'destructive-text',
      tinted('destructive', hovered),
    ),
    ...painted('Error message', 'destructive-text', [...PAGES, 'popover']),
    ...painted('Destructive alert', faded('destructive-text', 0.9), 'card'),
  ];
}

const labelled = (where: string, slot: string) => painted(where, `${slot}-foreground`, slot);

const pairs = (theme: Theme, scheme: Scheme): PaintedPair[] => [
  ...painted('Text', 'foreground', 'background'),
  ...labelled('Card', 'card'),
  ...labelled('Menu', 'popover'),
  ...labelled('Highlighted menu item', 'accent'),
  ...painted('Description', 'muted-foreground', [...PAGES, 'popover', 'muted']),
  ...labelled('Button', 'primary'),
  ...painted('Button, hovered', 'primary-foreground', 'primary-hover', { mover: 'primary-hover' }),
  ...labelled('Secondary button', 'secondary'),
  ...painted('Secondary button, hovered', 'secondary-foreground', faded('secondary', 0.8)),
  ...painted('Link', 'primary-text', PAGES),
  ...destructivePairs(scheme),
  ...(scheme.mode === 'light'
    ? painted('Idle tab', faded('foreground', 0.6), 'muted')
    : [
        ...painted('Placeholder', 'muted-foreground', tinted('input', 0.5)),
        ...painted('Outline button, hovered', 'accent-foreground', tinted('input', 0.5)),
      ]),
  ...painted('Field’s border', 'input', PAGES, GRAPHIC),
  ...painted('Focus ring', 'ring', PAGES, GRAPHIC),
  ...labelled('Sidebar', 'sidebar'),
  ...painted('Sidebar’s group label', faded('sidebar-foreground', 0.7), 'sidebar'),
  ...labelled('Sidebar’s logo', 'sidebar-primary'),
  ...labelled('Sidebar’s active item', 'sidebar-accent'),
  ...painted('Sidebar’s focus ring', 'sidebar-ring', 'sidebar', GRAPHIC),
  ...otherFamilies(theme).flatMap(([stem, id]) => [
    ...labelled(`${sentenceCase(id)} fill`, stem),
    ...labelled(`${sentenceCase(id)} tint`, `${stem}-container`),
    ...painted(`${sentenceCase(id)} text`, `${stem}-text`, PAGES),
  ]),
];

export const shadcn: Library = {
  label: 'shadcn/ui',
  keptAs: 'shadcn',
  page: 'background',
  slots,
  pairs,
  limits: [
    'The destructive button’s text is always white, so its fill gives way in place of the text.',
    'A checked box, a switch and a progress bar are the brand’s fill, which may be under 3:1 on the page.',
    'Border widths are classes of each component, which no variable changes.',
  ],
};
