import type { ComponentProps } from 'react';
import { classes } from './classes.ts';
import styles from './Input.module.css';

/** Name it with `aria-label`, or put it in a `Field`. */
export const TextInput = ({ className, ...rest }: ComponentProps<'input'>) => (
  <input
    autoComplete="off"
    autoCapitalize="off"
    spellCheck={false}
    {...rest}
    className={classes(styles.input, className)}
  />
);
