import type { CSSProperties, ReactNode } from 'react';
import { colorVariables, componentVariables, layoutVariables } from '../../theme/css-variables.ts';
import type { Scheme, Theme } from '../../theme/types.ts';
import { paint } from '../controls/paint.ts';

/** Carries the variables of the CSS export, which are all that its content may be styled by. */
export function ThemeScope({
  theme,
  scheme,
  children,
}: {
  theme: Theme;
  scheme: Scheme;
  children: ReactNode;
}) {
  const variables = [
    ...colorVariables(scheme, paint),
    ...componentVariables(theme),
    ...layoutVariables(theme),
  ];
  const style: CSSProperties = {
    ...Object.fromEntries(variables),
    background: 'var(--md-sys-color-surface)',
    color: 'var(--md-sys-color-on-surface)',
  };
  return (
    <div data-preview={scheme.mode} style={style}>
      {children}
    </div>
  );
}
