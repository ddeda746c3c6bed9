import type { Swatch } from '../../../../color/rgb.ts';
import { kebabCase } from '../../../../lib/casing.ts';
import {
  DEFAULT_PREFIX,
  roleVariable,
  type CssVariable,
} from '../../../../theme/tokens/css-variables.ts';
import { MATERIAL_ROLES } from '../../../../theme/roles.ts';
import type { Scheme, Theme } from '../../../../theme/types.ts';
import { fillSlots } from '../slots/fill.ts';
import { materialWeb } from './table.ts';
import { slotTokens, TOKENS } from './web-tokens.ts';

const slotVariable = (slot: string) => `--md-web-${slot}`;

/** The slots that the tokens refer to. They differ by scheme, so they belong beside the roles. */
export function materialWebColors(theme: Theme, { id }: Scheme): [name: string, color: Swatch][] {
  const used = new Set(slotTokens(theme).map(([slot]) => slot));
  return [...fillSlots(materialWeb, theme, id)]
    .filter(([slot]) => used.has(slot))
    .map(([slot, color]) => [slotVariable(slot), color]);
}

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
  ...slotTokens(theme).flatMap(([slot, tokens]) =>
    tokens.map((token): CssVariable => [`--md-${token}`, `var(${slotVariable(slot)})`]),
  ),
];
