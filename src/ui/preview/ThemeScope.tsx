import type { ReactNode } from 'react';
import {
  colorVariables,
  componentVariables,
  layoutVariables,
} from '../../theme/tokens/css-variables.ts';
import { elevationVariables, shadowColorVariables } from '../../theme/tokens/shadow-variables.ts';
import type { Scheme, Theme } from '../../theme/types.ts';
import { classes } from '../controls/classes.ts';
import { paint } from '../controls/paint.ts';
import './fonts.css';
import text from './kit/type.module.css';
import styles from './ThemeScope.module.css';

interface ThemeScopeProps {
  theme: Theme;
  scheme: Scheme;
  children: ReactNode;
}

/** Carries the variables of the CSS export, which are all that its content may be styled by. */
export function ThemeScope({ theme, scheme, children }: ThemeScopeProps) {
  const variables = [
    ...colorVariables(scheme, paint),
    ...shadowColorVariables(theme, scheme),
    ...componentVariables(theme),
    ...elevationVariables(theme),
    ...layoutVariables(theme),
  ];
  return (
    <div
      data-preview={scheme.mode}
      data-simulate
      className={classes(styles.scope, text.bodyMedium)}
      style={Object.fromEntries(variables)}
    >
      <div className={styles.page}>{children}</div>
    </div>
  );
}
