// The style rules that choose a scheme, shared by the formats that are CSS.
import { cssColor, wideCssColor, type Notation } from '../../../color/notation.ts';
import type { Swatch } from '../../../color/rgb.ts';
import {
  colorVariables,
  componentVariables,
  roleVariable,
  type CssVariable,
} from '../../../theme/tokens/css-variables.ts';
import { roleIn } from '../../../theme/lookup.ts';
import { schemeId, type Level, type Mode } from '../../../theme/roles.ts';
import type { Theme } from '../../../theme/types.ts';
import { block, spaced, type Lines } from '../writing/text.ts';

export interface RuleOptions {
  notation: Notation;
  prefix: string;
  selector: string;
  lightDark: boolean;
  contrastLevels: boolean;
}

export const rule = (selector: string, variables: readonly CssVariable[]): Lines =>
  block(
    selector,
    variables.map(([name, value]) => `${name}: ${value};`),
  );

type Printed = (print: (color: Swatch) => string) => CssVariable[];

/** A rule in sRGB, and after it the values that differ on a Display P3 screen. */
export function colorRule(selector: string, notation: Notation, printed: Printed): Lines {
  const fallback = printed((color) => cssColor(color, notation));
  const wide = printed((color) => wideCssColor(color, notation)).filter(
    ([, value], index) => value !== fallback[index]?.[1],
  );
  return spaced([
    rule(selector, fallback),
    block('@media (color-gamut: p3)', rule(selector, wide)),
  ]);
}

const themed = (mode: Mode) => `[data-theme="${mode}"]`;
const contrasted = (level: Level) => `[data-contrast="${level}"]`;

/** The elements that have an attribute: any on the page, or those within a chosen selector. */
const having = (root: string, attribute: string): string[] =>
  root === ':root' ? [attribute] : [root + attribute, `${root} ${attribute}`];

/** Also the chosen selector itself, where it takes the attribute from an ancestor. */
const following = (root: string, attribute: string, own: string): string[] => [
  ...having(root, attribute),
  ...(root === ':root' ? [] : [`${attribute} ${root}:where(:not(${own}))`]),
];

const NO_CONTRAST_CHOSEN = ':where(:not([data-contrast], [data-contrast] *))';

/** Light, dark by the system and dark by attribute, for the elements that meet a condition. */
function modeRules(theme: Theme, options: RuleOptions, level: Level, condition = ''): Lines {
  const { selector: root, notation, prefix } = options;
  const modeRule = (mode: Mode, selectors: string[]) =>
    colorRule(selectors.map((each) => each + condition).join(', '), notation, (print) => [
      ...(level === 'standard' ? [['color-scheme', mode] satisfies CssVariable] : []),
      ...colorVariables(theme.schemes[schemeId(mode, level)], print, prefix),
    ]);
  const light = themed('light');
  const notLight = root === ':root' ? `:not(${light})` : `:where(:not(${light}, ${light} *))`;
  return spaced([
    modeRule('light', [root, ...having(root, light).filter((each) => each !== root + light)]),
    block('@media (prefers-color-scheme: dark)', modeRule('dark', [root + notLight])),
    modeRule('dark', following(root, themed('dark'), '[data-theme]')),
  ]);
}

function separateRules(theme: Theme, options: RuleOptions): Lines[] {
  const chosen = (level: Level) =>
    `:where(${contrasted(level)}, ${contrasted(level)} :not([data-contrast]))`;
  const standard = modeRules(theme, options, 'standard');
  if (!options.contrastLevels) return [standard];
  return [
    standard,
    block('@media (prefers-contrast: more)', modeRules(theme, options, 'high', NO_CONTRAST_CHOSEN)),
    modeRules(theme, options, 'medium', chosen('medium')),
    modeRules(theme, options, 'high', chosen('high')),
  ];
}

function lightDarkRules(theme: Theme, options: RuleOptions): Lines[] {
  const { selector: root, notation, prefix, contrastLevels } = options;
  const levelRule = (level: Level, selectors: string[]) => {
    const { roles: light } = theme.schemes[schemeId('light', level)];
    const { roles: dark } = theme.schemes[schemeId('dark', level)];
    return colorRule(selectors.join(', '), notation, (print) =>
      Object.entries(light).map(([role, color]) => [
        roleVariable(role, prefix),
        `light-dark(${print(color)}, ${print(roleIn(dark, role))})`,
      ]),
    );
  };
  const modeRule = (mode: Mode) =>
    rule(following(root, themed(mode), '[data-theme]').join(', '), [['color-scheme', mode]]);
  const modes = [rule(root, [['color-scheme', 'light dark']]), modeRule('light'), modeRule('dark')];
  if (!contrastLevels) return [...modes, levelRule('standard', [root])];
  const chosen = (level: Level) => following(root, contrasted(level), '[data-contrast]');
  return [
    ...modes,
    levelRule('standard', [root, ...having(root, contrasted('standard'))]),
    block('@media (prefers-contrast: more)', levelRule('high', [root + NO_CONTRAST_CHOSEN])),
    levelRule('medium', chosen('medium')),
    levelRule('high', chosen('high')),
  ];
}

/** Every role in every scheme. `aliases` refer to roles, so they are restated wherever those are. */
export function schemeRules(
  theme: Theme,
  options: RuleOptions,
  aliases: CssVariable[] = [],
): Lines {
  const { selector: root, prefix, lightDark } = options;
  const scopes = [root, ...having(root, ':is([data-theme], [data-contrast])')];
  return spaced([
    ...(lightDark ? lightDarkRules : separateRules)(theme, options),
    rule(scopes.join(', '), [...componentVariables(theme, prefix), ...aliases]),
  ]);
}
