import type { Swatch } from '../../color/rgb.ts';
import type { Theme } from '../types.ts';
import type { Tokens } from './build-tokens.ts';
import {
  colorVariables,
  componentVariables,
  layoutVariables,
  type CssVariable,
} from './css-variables.ts';
import type { ShadowedScheme } from './shadow-colors.ts';
import { elevationVariables, shadowColorVariables } from './shadow-variables.ts';

/** All that the CSS export puts in force on an element that is in one scheme. */
export const scopeVariables = (
  theme: Tokens & Pick<Theme, 'settings'>,
  scheme: ShadowedScheme,
  print: (color: Swatch) => string,
): CssVariable[] => [
  ...colorVariables(scheme, print),
  ...shadowColorVariables(theme, scheme),
  ...componentVariables(theme),
  ...elevationVariables(theme),
  ...layoutVariables(theme),
];
