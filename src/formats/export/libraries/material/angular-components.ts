// The variables of Angular Material's components that the theme sets, named without `--mat-`.
import { kebabCase } from '../../../../lib/casing.ts';
import { familyRoles } from '../../../../theme/roles.ts';
import { CARD_STYLES, componentRoles } from '../../../../theme/tokens/components.ts';
import type { Theme } from '../../../../theme/types.ts';

/** A slot, and the variables that take it. */
export type Uses = [slot: string, variables: string[]][];

const each = (stems: string[], ...ends: string[]) =>
  stems.flatMap((stem) => ends.map((end) => `${stem}-${end}`));

const FIELDS = ['form-field-filled', 'form-field-outlined'];

export const buttonUses = (id: string): Uses => [
  [id, ['button-filled-container-color']],
  [familyRoles(id)[1], ['button-filled-label-text-color']],
  [`${id}-state-layer`, ['button-filled-state-layer-color']],
  [
    `${id}-text`,
    each(
      ['button-text', 'button-outlined', 'button-protected'],
      'label-text-color',
      'state-layer-color',
    ),
  ],
];

export const tonalUses = (id: string): Uses => [
  [familyRoles(id)[2], ['button-tonal-container-color']],
  [`${id}-container-text`, ['button-tonal-label-text-color']],
  [`${id}-container-state-layer`, ['button-tonal-state-layer-color']],
];

export function colorUses({ settings }: Theme): Uses {
  const { appBar, button, card, control, fab } = componentRoles(settings);
  const fabs = ['fab', 'fab-small'];
  const inStates = (stem: string, end: string) => each([stem], end, `hover-${end}`, `focus-${end}`);
  return [
    ...buttonUses(button.color),
    ...tonalUses('secondary'),
    [
      'secondary-container-state-layer',
      each(['chip-selected'], 'hover-state-layer-color', 'focus-state-layer-color'),
    ],
    [
      'secondary-container-text',
      ['chip-selected-label-text-color', 'button-toggle-selected-state-text-color'],
    ],
    [fab.color, each(fabs, 'container-color')],
    [`${kebabCase(fab.color)}-text`, each(fabs, 'foreground-color')],
    [`${kebabCase(fab.color)}-state-layer`, each(fabs, 'state-layer-color')],
    [
      control.color,
      [
        ...inStates('checkbox-selected', 'icon-color'),
        ...inStates('slide-toggle-selected', 'track-color'),
        ...inStates('slider', 'handle-color'),
        'slide-toggle-selected-icon-color',
        'slider-active-track-color',
      ],
    ],
    [
      control.onColor,
      ['checkbox-selected-checkmark-color', ...inStates('slide-toggle-selected', 'handle-color')],
    ],
    [`${control.color}-mark`, inStates('radio-selected', 'icon-color')],
    ['primary-text', each(FIELDS, 'focus-label-text-color', 'caret-color')],
    [
      'primary-mark',
      [
        ...inStates('tab-active', 'indicator-color'),
        ...each(
          ['progress-bar', 'progress-spinner', 'form-field-filled-focus'],
          'active-indicator-color',
        ),
        'form-field-outlined-focus-outline-color',
      ],
    ],
    [
      'error-text',
      [
        ...FIELDS.flatMap((field) => inStates(`${field}-error`, 'label-text-color')),
        'form-field-error-text-color',
        'stepper-header-error-state-label-text-color',
      ],
    ],
    [
      'quiet-text',
      [
        ...each(
          ['form-field-filled'],
          'label-text-color',
          'hover-label-text-color',
          'input-text-placeholder-color',
        ),
        'chip-label-text-color',
      ],
    ],
    ['snack-action', ['snack-bar-button-color']],
    [appBar.color, ['toolbar-container-background-color']],
    [appBar.onColor, ['toolbar-container-text-color']],
    [card.color, ['card-elevated-container-color']],
    ['dialog', ['dialog-container-color']],
  ];
}

/** The values that are no colours. A plain `mat-card` is the elevated kind. */
export function shapeValues({
  shape,
  settings,
  borderWidth,
}: Theme): [value: string, variables: string[]][] {
  const { button, field, chip, card, menu, fab, dialog } = shape.components;
  const kinds = ['filled', 'outlined', 'protected', 'text', 'tonal'];
  const cardEdge = `0 0 0 ${borderWidth}px var(--mat-sys-outline-variant)`;
  const cardShadow = `var(--mat-sys-${CARD_STYLES[settings.cards].elevation})`;
  return [
    [
      `${button}px`,
      [...kinds.map((kind) => `button-${kind}-container-shape`), 'button-toggle-shape'],
    ],
    [`${field}px`, each(FIELDS, 'container-shape')],
    [`${chip}px`, ['chip-container-shape-radius']],
    [
      `${card}px`,
      each(['card-elevated', 'card-filled', 'card-outlined', 'expansion'], 'container-shape'),
    ],
    [`${menu}px`, each(['menu', 'autocomplete'], 'container-shape')],
    [`${fab}px`, each(['fab', 'fab-extended'], 'container-shape')],
    [`${dialog}px`, each(['dialog', 'bottom-sheet'], 'container-shape')],
    [
      `${borderWidth}px`,
      each(['button-outlined', 'form-field-outlined', 'card-outlined', 'chip'], 'outline-width'),
    ],
    ['var(--mat-sys-level2)', ['button-protected-container-elevation-shadow']],
    [settings.cards === 'outlined' ? cardEdge : cardShadow, ['card-elevated-container-elevation']],
  ];
}
