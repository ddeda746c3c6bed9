// The style rules that choose a scheme, shared by the CSS and Tailwind formats.
import type { Notation } from '../../../color/notation.ts';
import { schemeId, type Level, type Mode } from '../../../theme/roles.ts';
import type { CssVariable } from '../../../theme/tokens/css-variables.ts';
import type { Theme } from '../../../theme/types.ts';
import { block, spaced, type Lines } from '../writing/text.ts';
import { colorRule, rule } from './css-rules.ts';
import {
  anyModeSelector,
  following,
  having,
  levelSelector,
  modeSelector,
  NO_LEVEL_CHOSEN,
} from './scheme-selectors.ts';
import type { SchemeVariables } from './scheme-variables.ts';

interface RuleOptions {
  notation: Notation;
  selector: string;
  lightDark: boolean;
  darkClass: boolean;
  contrastLevels: boolean;
  variables: SchemeVariables;
  /** Variables that refer to a scheme's, and so are restated wherever a scheme can start. */
  aliases: CssVariable[];
}

const choosing = (mode: Mode, { selector, darkClass }: RuleOptions) =>
  following(selector, modeSelector(mode, darkClass), anyModeSelector(darkClass));

/** Light, dark by the system and dark by choice, for the elements that meet a condition. */
function modeRules(theme: Theme, options: RuleOptions, level: Level, condition = ''): Lines {
  const { selector: root, notation, darkClass, variables } = options;
  const modeRule = (mode: Mode, selectors: string[]) =>
    colorRule(selectors.map((each) => each + condition).join(', '), notation, (print) => [
      ...(level === 'standard' ? [['color-scheme', mode] satisfies CssVariable] : []),
      ...variables(theme.schemes[schemeId(mode, level)], print),
    ]);
  const light = modeSelector('light', darkClass);
  const notLight = root === ':root' ? `:not(${light})` : `:where(:not(${light}, ${light} *))`;
  return spaced([
    modeRule('light', [root, ...having(root, light).filter((each) => each !== root + light)]),
    // A switch that only takes the class away must lead to light, even on a dark system.
    !darkClass && block('@media (prefers-color-scheme: dark)', modeRule('dark', [root + notLight])),
    modeRule('dark', choosing('dark', options)),
  ]);
}

function separateRules(theme: Theme, options: RuleOptions): Lines[] {
  const chosen = (level: Level) =>
    `:where(${levelSelector(level)}, ${levelSelector(level)} :not([data-contrast]))`;
  const standard = modeRules(theme, options, 'standard');
  if (!options.contrastLevels) return [standard];
  return [
    standard,
    block('@media (prefers-contrast: more)', modeRules(theme, options, 'high', NO_LEVEL_CHOSEN)),
    modeRules(theme, options, 'medium', chosen('medium')),
    modeRules(theme, options, 'high', chosen('high')),
  ];
}

function lightDarkRules(theme: Theme, options: RuleOptions): Lines[] {
  const { selector: root, notation, darkClass, contrastLevels, variables } = options;
  const levelRule = (level: Level, selectors: string[]) =>
    colorRule(selectors.join(', '), notation, (print) => {
      const dark = new Map(variables(theme.schemes[schemeId('dark', level)], print));
      return variables(theme.schemes[schemeId('light', level)], print).map(([name, light]) => [
        name,
        `light-dark(${light}, ${dark.get(name)})`,
      ]);
    });
  const modeRule = (mode: Mode) =>
    rule(choosing(mode, options).join(', '), [['color-scheme', mode]]);
  const modes = [
    rule(root, [['color-scheme', darkClass ? 'light' : 'light dark']]),
    modeRule('light'),
    modeRule('dark'),
  ];
  if (!contrastLevels) return [...modes, levelRule('standard', [root])];
  const chosen = (level: Level) => following(root, levelSelector(level), '[data-contrast]');
  return [
    ...modes,
    levelRule('standard', [root, ...having(root, levelSelector('standard'))]),
    block('@media (prefers-contrast: more)', levelRule('high', [root + NO_LEVEL_CHOSEN])),
    levelRule('medium', chosen('medium')),
    levelRule('high', chosen('high')),
  ];
}

export function schemeRules(theme: Theme, options: RuleOptions): Lines {
  const { selector: root, lightDark, darkClass, aliases } = options;
  const scopes = [root, ...having(root, `:is(${anyModeSelector(darkClass)}, [data-contrast])`)];
  return spaced([
    ...(lightDark ? lightDarkRules : separateRules)(theme, options),
    rule(scopes.join(', '), aliases),
  ]);
}
