import type { ReactNode } from 'react';
import type { Scheme, Theme } from '../../theme/types.ts';
import { classes } from '../controls/classes.ts';
import './fonts.css';
import text from './kit/type.module.css';
import styles from './ThemeScope.module.css';
import { useScopeVariables } from './use-scope-variables.ts';

interface ThemeScopeProps {
  theme: Theme;
  scheme: Scheme;
  /** The theme is only there to compare with, so it does not follow a drag. */
  isReference?: boolean;
  children: ReactNode;
}

/** Carries the variables of the CSS export, which are all that its content may be styled by. */
export function ThemeScope({ theme, scheme, isReference, children }: ThemeScopeProps) {
  const variables = useScopeVariables(theme, scheme, !isReference);
  return (
    <div
      data-preview={scheme.mode}
      data-simulate
      className={classes(styles.scope, text.bodyMedium)}
      {...variables}
    >
      <div className={styles.page}>{children}</div>
    </div>
  );
}
