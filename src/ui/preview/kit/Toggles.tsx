import { Check, Minus } from 'lucide-react';
import type { ComponentProps } from 'react';
import { classes } from '../../controls/classes.ts';
import state from './state.module.css';
import styles from './Toggles.module.css';

interface ToggleProps extends ComponentProps<'input'> {
  kind: 'checkbox' | 'radio' | 'switch';
  /** For a checkbox that stands for several, of which only some are chosen. */
  mixed?: boolean;
}

/** A checkbox, radio button or switch. Without children, give it an `aria-label`. */
export function Toggle({ kind, mixed = false, children, ...input }: ToggleProps) {
  return (
    <label className={classes(styles.toggle, styles[kind])}>
      <input
        {...input}
        ref={(element) => {
          if (element) element.indeterminate = mixed;
        }}
        type={kind === 'radio' ? 'radio' : 'checkbox'}
        role={kind === 'switch' ? 'switch' : undefined}
        className={state.cover}
      />
      <span className={styles.mark}>
        {kind === 'checkbox' ? mixed ? <Minus aria-hidden /> : <Check aria-hidden /> : <span />}
      </span>
      {children && <span className={styles.label}>{children}</span>}
    </label>
  );
}
