// The selectors of the elements that choose a scheme.
import type { Level, Mode } from '../../../theme/roles.ts';

export const modeSelector = (mode: Mode, darkClass: boolean): string =>
  darkClass ? `:is(.${mode}, [data-theme="${mode}"])` : `[data-theme="${mode}"]`;

export const anyModeSelector = (darkClass: boolean): string =>
  darkClass ? '.light, .dark, [data-theme]' : '[data-theme]';

export const levelSelector = (level: Level): string => `[data-contrast="${level}"]`;

export const NO_LEVEL_CHOSEN = ':where(:not([data-contrast], [data-contrast] *))';

/** The elements that make a choice: any on the page, or those within a chosen root. */
export const having = (root: string, choice: string): string[] =>
  root === ':root' ? [choice] : [root + choice, `${root} ${choice}`];

/** Also the chosen root itself, where it makes no choice of its `own` and an ancestor does. */
export const following = (root: string, choice: string, own: string): string[] => [
  ...having(root, choice),
  ...(root === ':root' ? [] : [`${choice} ${root}:where(:not(${own}))`]),
];
