// The pairs are read from the components of MUI 9.
import { round } from '../../../../color/math.ts';
import { capitalise, sentenceCase } from '../../../../lib/casing.ts';
import { familyRoles, stateRoles, STATUSES, textRole, type Mode } from '../../../../theme/roles.ts';
import { componentRoles } from '../../../../theme/tokens/components.ts';
import type { Scheme, Theme } from '../../../../theme/types.ts';
import { GRAPHIC, painted, slotsOf, type Library, type Slot } from '../slots/library.ts';
import { faded, veiled, WHITE } from '../slots/paint.ts';
import { panelRoles } from '../tokens.ts';

export const SEVERITIES = ['error', ...STATUSES];

/** What a palette, or a component's `color`, already has a use for. */
const TAKEN =
  /^(?:action|augmentColor|common|contrastThreshold|dark|disabled|divider|getContrastText|grey|light|mode|standard|text.*|tonalOffset)$/;

/** The palette's key for each family, with our id. */
export const familiesOf = ({ families }: Theme): [key: string, id: string][] =>
  families.map(({ id }) => [TAKEN.test(id) ? `custom${capitalise(id)}` : id, id]);

/** MUI's veils are half as strong as Material 3's in light mode. It adds them up, so each has a limit. */
export function opacitiesOf({ stateOpacities }: Theme, mode: Mode) {
  const { hover, focus } = stateOpacities;
  const hoverOpacity = round(mode === 'light' ? hover / 2 : hover, 3);
  return {
    hoverOpacity,
    selectedOpacity: round(Math.min(mode === 'light' ? hover : hover * 1.5, 0.12), 3),
    focusOpacity: Math.min(focus, 0.14),
    activatedOpacity: hoverOpacity,
    disabledOpacity: 0.38,
  };
}

/** A slot's name is its path in the palette. */
function familySlots([key, id]: [string, string]): Slot[] {
  const [, label, container, onContainer] = familyRoles(id);
  return [
    ...slotsOf({
      [`${key}.main`]: id,
      [`${key}.contrastText`]: label,
      [`${key}.dark`]: stateRoles(id)[0],
      [`${key}.text`]: textRole(id),
      [`${key}.mark`]: id,
      [`${key}.container`]: container,
      [`${key}.onContainer`]: onContainer,
    }),
    { name: `${key}.light`, paint: veiled(`${key}.main`, WHITE, 0.2) },
  ];
}

function slots(theme: Theme): Slot[] {
  const { appBar } = componentRoles(theme.settings);
  return [
    ...slotsOf({
      'background.default': 'background',
      'background.paper': panelRoles(theme).menu,
      'background.card': panelRoles(theme).card,
      'background.field': 'surfaceContainerHigh',
      'background.inverse': 'inverseSurface',
      'text.primary': 'onSurface',
      'text.secondary': 'onSurfaceVariant',
      'text.inverse': 'inverseOnSurface',
      'text.inverseAction': 'inversePrimary',
      divider: 'outlineVariant',
      outline: 'outline',
      'AppBar.defaultBg': appBar.color,
      'AppBar.darkColor': appBar.onColor,
    }),
    { name: 'text.disabled', paint: faded('text.primary', 0.38) },
    ...familiesOf(theme).flatMap(familySlots),
  ];
}

const PAGES = ['background.default', 'background.paper', 'background.card'];

function pairs(theme: Theme, { mode }: Scheme) {
  const { hoverOpacity, selectedOpacity, focusOpacity } = opacitiesOf(theme, mode);
  const veils = (slot: string, opacity: number) => PAGES.map((page) => veiled(page, slot, opacity));
  const strongest = selectedOpacity + focusOpacity;
  return [
    ...painted('Text', 'text.primary', [...PAGES, 'background.field']),
    ...painted('Selected item, focused', 'text.primary', veils('primary.main', strongest)),
    ...painted('Plain chip, focused', 'text.primary', veils('text.primary', strongest)),
    ...painted('Secondary text, label, placeholder', 'text.secondary', [
      ...PAGES,
      'background.field',
    ]),
    ...painted('Selected item’s second line', 'text.secondary', veils('primary.main', strongest)),
    ...painted('Tooltip, snackbar', 'text.inverse', 'background.inverse'),
    ...painted(
      'Snackbar’s action, hovered',
      'text.inverseAction',
      veiled('background.inverse', 'primary.main', hoverOpacity),
    ),
    ...painted('Snackbar’s action', 'text.inverseAction', 'background.inverse'),
    ...painted('App bar', 'AppBar.darkColor', 'AppBar.defaultBg'),
    ...painted('Field’s border', 'outline', PAGES, GRAPHIC),
    ...familiesOf(theme).flatMap(([key, id]) => {
      const title = sentenceCase(id);
      const [main, dark, label, text] = [
        `${key}.main`,
        `${key}.dark`,
        `${key}.contrastText`,
        `${key}.text`,
      ];
      return [
        ...painted(`${title} contained button, chip`, label, main),
        ...painted(`${title} contained button, hovered`, label, dark, { mover: dark }),
        ...painted(`${title} link, text button, tab, label`, text, [...PAGES, 'background.field']),
        ...painted(
          `${title} text button, hovered or selected`,
          text,
          veils(main, hoverOpacity + Math.max(selectedOpacity, focusOpacity)),
        ),
        ...painted(`${title} alert`, `${key}.onContainer`, `${key}.container`),
        ...painted(`${title} checkbox, radio, focus`, `${key}.mark`, PAGES, GRAPHIC),
      ];
    }),
  ];
}

export const mui: Library = {
  label: 'MUI',
  page: 'background.default',
  slots,
  pairs,
  limits: [
    'In your own styles primary.main is the fill. For text, use primary.text.',
    'A switch and a slider are the brand’s fill, which may be under 3:1 on the page.',
    'The number of a step that is not reached yet is a button’s label on the disabled grey.',
  ],
};
