import { kebabCase } from '../../../lib/casing.ts';
import {
  DEFAULT_PREFIX,
  roleVariable,
  type CssVariable,
} from '../../../theme/tokens/css-variables.ts';
import { MATERIAL_ROLES } from '../../../theme/roles.ts';
import type { Theme } from '../../../theme/types.ts';

const inStates = (component: string, ...parts: string[]) =>
  parts.flatMap((part) =>
    ['', 'hover-', 'focus-', 'pressed-'].map((state) => `${component}-${state}${part}-color`),
  );

/** The tokens of @material/web that each of the theme's component variables stands for. */
const TOKENS: Record<string, string[]> = {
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
  'button-text': ['elevated', 'outlined', 'text'].flatMap((kind) =>
    inStates(`${kind}-button`, 'label-text', 'icon'),
  ),
  'control-color': [
    ...inStates('checkbox-selected', 'container'),
    ...inStates('radio-selected', 'icon'),
    ...inStates('switch-selected', 'track'),
    ...inStates('slider', 'handle'),
    'slider-active-track-color',
  ],
  'control-on-color': [
    ...inStates('checkbox-selected', 'icon'),
    ...inStates('switch-selected', 'handle'),
  ],
  'fab-color': ['fab-primary-container-color'],
  'fab-on-color': inStates('fab-primary', 'icon', 'label-text'),
};

/** The components read `--md-` variables only, so under another prefix those point at the theme's. */
function systemAliases({ shape }: Theme, prefix: string): CssVariable[] {
  if (prefix === DEFAULT_PREFIX) return [];
  const corners = Object.keys(shape.corners).map((name) => `sys-shape-corner-${kebabCase(name)}`);
  return [
    ...MATERIAL_ROLES.map((role): CssVariable => [
      roleVariable(role),
      `var(${roleVariable(role, prefix)})`,
    ]),
    ...[...corners, 'ref-typeface-brand', 'ref-typeface-plain'].map((name): CssVariable => [
      `--md-${name}`,
      `var(--${prefix}-${name})`,
    ]),
  ];
}

export const materialWebVariables = (theme: Theme, prefix: string): CssVariable[] => [
  ...systemAliases(theme, prefix),
  ['--md-dialog-container-color', `var(${roleVariable('dialog', prefix)})`],
  ...Object.entries(TOKENS).flatMap(([source, tokens]) =>
    tokens.map((token): CssVariable => [`--md-${token}`, `var(--${prefix}-comp-${source})`]),
  ),
];
