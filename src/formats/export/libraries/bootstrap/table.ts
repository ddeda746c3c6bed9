// The pairs, and the shares of black and white in the paints, are read from Bootstrap 5.3's Sass.
import { sentenceCase } from '../../../../lib/casing.ts';
import { roleIn } from '../../../../theme/lookup.ts';
import { familyRoles, stateRoles, textRole, type Mode } from '../../../../theme/roles.ts';
import { BOOTSTRAP_FAMILIES, SLOT_ROLES } from '../../../../theme/settings/kept-roles.ts';
import type { Scheme, Theme } from '../../../../theme/types.ts';
import { GRAPHIC, painted, type Library, type Slot } from '../slots/library.ts';
import { BLACK, byWhiteText, faded, fixed, veiled, WHITE, type Paint } from '../slots/paint.ts';
import { isLostOnPage, panelRoles, withOtherFamilies } from '../tokens.ts';

export const familiesOf = (theme: Theme) => withOtherFamilies(theme, BOOTSTRAP_FAMILIES);

/** Bootstrap's two greys, which stay light and dark in both modes. */
export const GREYS = ['light', 'dark'] as const;

const tint = (paint: Paint, share: number) => veiled(paint, WHITE, share);
const shade = (paint: Paint, share: number) => veiled(paint, BLACK, share);
const stockLabel = (name: string) => byWhiteText(name, 4.5, WHITE, BLACK);
const stockState = (name: string, share: number) =>
  byWhiteText(name, 4.5, shade(name, share), tint(name, share));

function familySlots(theme: Theme, [name, id]: [string, string], mode: Mode): Slot[] {
  const [, label, container, onContainer] = familyRoles(id);
  const [hover, pressed, , border] = stateRoles(id);
  const [subtle, emphasis] =
    mode === 'light' ? [tint(name, 0.8), shade(name, 0.6)] : [shade(name, 0.8), tint(name, 0.4)];
  return [
    { name, role: id },
    { name: `${name}-contrast`, role: label, paint: stockLabel(name) },
    { name: `${name}-hover`, role: hover, paint: stockState(name, 0.15) },
    { name: `${name}-active`, role: pressed, paint: stockState(name, 0.2) },
    { name: `${name}-edge`, role: isLostOnPage(theme, id) ? border : id, paint: name },
    { name: `${name}-text`, role: textRole(id), paint: name },
    { name: `${name}-bg-subtle`, role: container, paint: subtle },
    { name: `${name}-text-emphasis`, role: onContainer, paint: emphasis },
    {
      name: `${name}-text-strong`,
      role: onContainer,
      paint: `${name}-text-emphasis`,
      otherwise: `${name}-text`,
    },
    { name: `${name}-border-subtle`, paint: veiled(`${name}-bg-subtle`, `${name}-edge`, 0.25) },
  ];
}

function greySlots({ schemes }: Theme): Slot[] {
  const roles = { light: 'surfaceContainer', dark: 'inverseSurface' };
  return GREYS.flatMap((name) => [
    { name, paint: fixed(name, roleIn(schemes.light.roles, roles[name])) },
    { name: `${name}-contrast`, paint: stockLabel(name) },
    { name: `${name}-hover`, paint: name === 'light' ? shade(name, 0.06) : tint(name, 0.1) },
    { name: `${name}-active`, paint: name === 'light' ? shade(name, 0.12) : tint(name, 0.16) },
    { name: `${name}-edge`, paint: `${name}-hover` },
    { name: `${name}-bg-subtle`, paint: name === 'light' ? 'tertiary-bg' : 'secondary-bg' },
    { name: `${name}-text-emphasis`, paint: 'body-color' },
    { name: `${name}-border-subtle`, paint: 'border-color' },
  ]);
}

function slots(theme: Theme, { mode }: Scheme): Slot[] {
  const own = (name: string, paint?: Paint): Slot => ({
    name,
    role: SLOT_ROLES.bootstrap[name],
    paint,
  });
  const { card, menu } = panelRoles(theme);
  const isLight = mode === 'light';
  const statusText = (name: string) => (isLight ? name : tint(name, 0.4));
  return [
    ...['body-bg', 'secondary-bg', 'tertiary-bg', 'border-color'].map((name) => own(name)),
    { name: 'panel-bg', role: card, paint: 'body-bg' },
    { name: 'menu-bg', role: menu, paint: 'body-bg' },
    own('body-color'),
    { name: 'emphasis-color', paint: 'body-color' },
    own('secondary-color', faded('body-color', 0.75)),
    { name: 'tertiary-color', paint: faded('body-color', 0.5) },
    { name: 'border-color-translucent', paint: 'border-color' },
    { name: 'field-border-color', role: 'outline', paint: 'border-color' },
    ...familiesOf(theme).flatMap((family) => familySlots(theme, family, mode)),
    ...greySlots(theme),
    own('link-color', statusText('primary')),
    { name: 'link-hover-color', paint: (isLight ? shade : tint)('link-color', 0.2) },
    { name: 'focus-color', role: 'primary', paint: tint('primary', 0.5) },
    { name: 'code-color', role: 'tertiaryText' },
    { name: 'highlight-bg', paint: 'warning-bg-subtle' },
    { name: 'highlight-color', paint: 'warning-text-emphasis' },
    { name: 'form-valid-color', role: 'successText', paint: statusText('success') },
    { name: 'form-valid-border-color', paint: 'form-valid-color' },
    { name: 'form-invalid-color', role: 'errorText', paint: statusText('danger') },
    { name: 'form-invalid-border-color', paint: 'form-invalid-color' },
  ];
}

const PAGES = ['body-bg', 'panel-bg', 'menu-bg', 'tertiary-bg'];

function fillPairs(name: string) {
  const title = sentenceCase(name);
  const state = (where: string, slot: string) =>
    painted(`${title} button, ${where}`, `${name}-contrast`, slot, { mover: slot });
  const emphasis = `${name}-text-emphasis`;
  return [
    ...painted(`${title} button, badge`, `${name}-contrast`, name),
    ...state('hovered', `${name}-hover`),
    ...state('pressed', `${name}-active`),
    ...painted(`${title} alert`, emphasis, `${name}-bg-subtle`),
  ];
}

const pairs = (theme: Theme) => [
  ...painted('Text', 'body-color', [...PAGES, 'secondary-bg']),
  ...painted('Table, hovered row', 'emphasis-color', veiled('body-bg', 'emphasis-color', 0.075)),
  ...painted('Secondary text, placeholder', 'secondary-color', PAGES),
  ...painted('Tertiary text', 'tertiary-color', PAGES),
  ...painted('Link', 'link-color', PAGES),
  ...painted('Link, hovered', 'link-hover-color', [...PAGES, 'secondary-bg']),
  ...painted('Code', 'code-color', PAGES),
  ...painted('Highlight', 'highlight-color', 'highlight-bg'),
  ...painted('Valid field’s message', 'form-valid-color', PAGES),
  ...painted('Invalid field’s message', 'form-invalid-color', PAGES),
  ...painted('Field’s border', 'field-border-color', 'body-bg', GRAPHIC),
  ...painted('Focused field’s border', 'focus-color', 'body-bg', GRAPHIC),
  ...GREYS.flatMap(fillPairs),
  ...familiesOf(theme).flatMap(([name]) => [
    ...fillPairs(name),
    ...painted(
      `${sentenceCase(name)} list item, hovered`,
      'emphasis-color',
      `${name}-border-subtle`,
      { mover: `${name}-border-subtle` },
    ),
    ...painted(`Outline ${name} button, .text-${name}`, `${name}-text`, PAGES),
    ...painted(`.text-${name}-emphasis`, `${name}-text-strong`, 'body-bg'),
  ]),
];

export const bootstrap: Library = {
  label: 'Bootstrap',
  keptAs: 'bootstrap',
  page: 'body-bg',
  slots,
  pairs,
  limits: [
    'The light and dark colours do not change with the mode, so as text or an outline each reads on one kind of page only.',
    'A checked box, a switch and a progress bar are the brand’s fill, which may be under 3:1 on the page.',
    'The icons in a select, a close button and a validated field are pictures with Bootstrap’s own colours.',
    'The spacing utilities are fixed in the stock file; only the Sass variant changes them.',
  ],
};
