// The variables of the CSS export. The preview is styled by these same lists and nothing else.
import { round } from '../../color/math.ts';
import type { Swatch } from '../../color/rgb.ts';
import { kebabCase } from '../../lib/casing.ts';
import { componentRoles } from './components.ts';
import type { Tokens } from './build-tokens.ts';
import type { Theme } from '../types.ts';

export type CssVariable = [name: string, value: string];

export const DEFAULT_PREFIX = 'md';

export const roleVariable = (role: string, prefix = DEFAULT_PREFIX): string =>
  `--${prefix}-sys-color-${kebabCase(role)}`;

const GENERIC_FAMILY = /^(?:serif|sans-serif|monospace|system-ui|ui-[a-z]+)$/;

/** Escapes all but letters, digits and spaces, so that no family's name can end the string. */
function cssFamily(family: string): string {
  if (GENERIC_FAMILY.test(family)) return family;
  const escape = (character: string) => `\\${character.codePointAt(0)?.toString(16)} `;
  return `"${family.replace(/[^\p{L}\p{N} -]/gu, escape)}"`;
}

export const cssFontStack = (stack: readonly string[]): string => stack.map(cssFamily).join(', ');

export const rem = (px: number): string => `${round(px / 16, 4)}rem`;

export function colorVariables(
  scheme: { roles: Record<string, Swatch> },
  print: (color: Swatch) => string,
  prefix = DEFAULT_PREFIX,
): CssVariable[] {
  return Object.entries(scheme.roles).map(([role, color]) => [
    roleVariable(role, prefix),
    print(color),
  ]);
}

/** These refer to role variables, so they belong in every rule that may start a new scheme. */
export function componentVariables(
  theme: Pick<Theme, 'settings'>,
  prefix = DEFAULT_PREFIX,
): CssVariable[] {
  return Object.entries(componentRoles(theme.settings)).flatMap(([component, parts]) =>
    Object.entries(parts).map(([part, role]): CssVariable => [
      `--${prefix}-comp-${kebabCase(component)}-${kebabCase(part)}`,
      `var(${roleVariable(role, prefix)})`,
    ]),
  );
}

/** Shape, spacing, states and type, which are the same in every scheme. */
export function layoutVariables(
  theme: Tokens & Pick<Theme, 'settings'>,
  prefix = DEFAULT_PREFIX,
): CssVariable[] {
  const { shape, typography, spacing, stateOpacities, borderWidth, settings } = theme;
  const typefaces = { heading: `ref-typeface-brand`, body: `ref-typeface-plain` };
  const variables: CssVariable[] = [
    ...Object.entries(shape.corners).map(([corner, px]): CssVariable => [
      `sys-shape-corner-${kebabCase(corner)}`,
      `${px}px`,
    ]),
    ...Object.entries(shape.components).map(([component, px]): CssVariable => [
      `comp-${component}-shape`,
      `${px}px`,
    ]),
    ['sys-density', String(settings.density)],
    ['sys-border-width', `${borderWidth}px`],
    ...Object.entries(spacing).map(([step, px]): CssVariable => [`sys-spacing-${step}`, rem(px)]),
    ...Object.entries(stateOpacities).map(([state, opacity]): CssVariable => [
      `sys-state-${state}-state-layer-opacity`,
      String(opacity),
    ]),
    [typefaces.heading, cssFontStack(typography.heading.stack)],
    [typefaces.body, cssFontStack(typography.body.stack)],
    ['ref-typeface-mono', cssFontStack(typography.mono.stack)],
    ...Object.entries(typography.styles).flatMap(([name, style]): CssVariable[] => {
      const token = `sys-typescale-${kebabCase(name)}`;
      return [
        [`${token}-font`, `var(--${prefix}-${typefaces[style.typeface]})`],
        [`${token}-size`, rem(style.size)],
        [`${token}-line-height`, rem(style.lineHeight)],
        [`${token}-tracking`, rem(style.tracking)],
        [`${token}-weight`, String(style.weight)],
      ];
    }),
  ];
  return variables.map(([name, value]) => [`--${prefix}-${name}`, value]);
}
