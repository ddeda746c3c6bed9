import type { Mode } from '../../../theme/roles.ts';
import {
  colorVariables,
  DEFAULT_PREFIX,
  type CssVariable,
} from '../../../theme/tokens/css-variables.ts';
import { shadowColorVariables } from '../../../theme/tokens/shadow-variables.ts';
import type { Scheme, Theme } from '../../../theme/types.ts';
import { stepText, type StepTable } from '../writing/steps.ts';
import type { PrintColor } from './css-rules.ts';

/** The variables that differ by scheme. Light and dark must give the same names. */
export type SchemeVariables = (scheme: Scheme, print: PrintColor) => CssVariable[];

export const stepVariable = (id: string, step: string, prefix = DEFAULT_PREFIX): string =>
  `--${prefix}-ref-step-${id}-${step}`;

const stepVariables = (table: StepTable, print: PrintColor, prefix: string) =>
  Object.entries(table).flatMap(([id, steps]) =>
    steps.map((step): CssVariable => [stepVariable(id, step.name, prefix), stepText(step, print)]),
  );

/** Roles, the shadows' colours and steps. Steps depend on the mode alone, so they are given once. */
export const schemeVariables =
  (theme: Theme, steps: Record<Mode, StepTable>, prefix = DEFAULT_PREFIX): SchemeVariables =>
  (scheme, print) => [
    ...colorVariables(scheme, print, prefix),
    ...shadowColorVariables(theme, scheme, prefix),
    ...(scheme.level === 'standard' ? stepVariables(steps[scheme.mode], print, prefix) : []),
  ];
