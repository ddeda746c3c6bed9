// The tokens of @material/web that the theme sets, named without `--md-`.
import { kebabCase } from '../../../../lib/casing.ts';
import { componentRoles } from '../../../../theme/tokens/components.ts';
import type { Theme } from '../../../../theme/types.ts';

const inStates = (component: string, ...parts: string[]) =>
  parts.flatMap((part) =>
    ['', 'hover-', 'focus-', 'pressed-'].map((state) => `${component}-${state}${part}-color`),
  );

/** The tokens of @material/web that each of the theme's component variables stands for. */
export const TOKENS: Record<string, string[]> = {
  'button-shape': ['elevated', 'filled', 'filled-tonal', 'outlined', 'text'].map(
    (kind) => `${kind}-button-container-shape`,
  ),
  'field-shape': [
    'outlined-text-field-container-shape',
    'outlined-select-text-field-container-shape',
  ],
  'chip-shape': ['assist', 'filter', 'input', 'suggestion'].map(
    (kind) => `${kind}-chip-container-shape`,
  ),
  'menu-shape': ['menu-container-shape'],
  'fab-shape': ['fab-container-shape'],
  'dialog-shape': ['dialog-container-shape'],
  'button-color': ['filled-button-container-color'],
  'button-on-color': inStates('filled-button', 'label-text', 'icon'),
  'control-color': [
    ...inStates('checkbox-selected', 'container'),
    ...inStates('switch-selected', 'track'),
    ...inStates('slider', 'handle'),
    'slider-active-track-color',
  ],
  'control-on-color': [
    ...inStates('checkbox-selected', 'icon'),
    ...inStates('switch-selected', 'handle'),
  ],
  'fab-color': ['fab-primary-container-color'],
};

const stateLayers = (component: string) =>
  ['hover', 'pressed'].map((state) => `${component}-${state}-state-layer-color`);

const FIELDS = ['filled', 'outlined'].flatMap((kind) => [
  `${kind}-text-field`,
  `${kind}-select-text-field`,
]);
const inFields = (...tokens: string[]) =>
  FIELDS.flatMap((field) => tokens.map((token) => `${field}-${token}-color`));

const FOCUS_EDGES = FIELDS.map(
  (field) => `${field}-focus-${field.startsWith('filled') ? 'active-indicator' : 'outline'}-color`,
);

/** The tokens that take a slot, because their role would not be readable in every theme. */
export function slotTokens({ settings }: Theme): [slot: string, tokens: string[]][] {
  const { button, control, fab } = componentRoles(settings);
  const tonal = ['filled-tonal-button', 'filter-chip-selected', 'input-chip-selected'];
  const quietButtons = ['elevated', 'outlined', 'text'].map((kind) => `${kind}-button`);
  return [
    [`${button.color}-state-layer`, stateLayers('filled-button')],
    [`${kebabCase(fab.color)}-state-layer`, stateLayers('fab-primary')],
    [`${kebabCase(fab.color)}-text`, inStates('fab-primary', 'icon', 'label-text')],
    ['secondary-container-state-layer', tonal.flatMap(stateLayers)],
    ['secondary-container-text', tonal.flatMap((each) => inStates(each, 'label-text'))],
    [
      `${button.color}-text`,
      quietButtons.flatMap((each) => [
        ...inStates(each, 'label-text', 'icon'),
        ...stateLayers(each),
      ]),
    ],
    [
      'primary-text',
      [
        ...['primary-tab-active', 'fab'].flatMap((each) => inStates(each, 'label-text', 'icon')),
        ...stateLayers('primary-tab-active'),
        ...inStates('icon-button-selected', 'icon'),
        ...['assist', 'filter', 'input', 'suggestion'].flatMap((kind) =>
          inStates(`${kind}-chip`, 'leading-icon'),
        ),
        ...inFields('focus-label-text'),
        ...['filled', 'outlined'].map((kind) => `${kind}-text-field-focus-caret-color`),
      ],
    ],
    [
      'error-text',
      inFields(
        ...['error', 'error-hover', 'error-focus'].flatMap((state) => [
          `${state}-label-text`,
          `${state}-supporting-text`,
        ]),
      ),
    ],
    [
      'quiet-text',
      [
        ...inFields('label-text', 'hover-label-text'),
        'filled-text-field-input-text-placeholder-color',
        ...['filter', 'input', 'suggestion'].flatMap((kind) =>
          inStates(`${kind}-chip`, 'label-text'),
        ),
      ],
    ],
    [`${control.color}-mark`, inStates('radio-selected', 'icon')],
    [
      'primary-mark',
      [
        ...['primary-tab', 'secondary-tab', 'linear-progress', 'circular-progress'].map(
          (each) => `${each}-active-indicator-color`,
        ),
        ...FOCUS_EDGES,
        'focus-ring-color',
      ],
    ],
  ];
}
