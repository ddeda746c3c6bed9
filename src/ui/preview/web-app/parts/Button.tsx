import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import { classes } from '../../../controls/classes.ts';
import styles from './Button.module.css';

interface ButtonProps extends ComponentProps<'button'> {
  kind?: 'solid' | 'soft' | 'outlined' | 'ghost' | 'danger';
  icon?: LucideIcon;
}

/** Without children, give it an `aria-label`. */
export const Button = ({ kind = 'outlined', icon: Icon, children, ...rest }: ButtonProps) => (
  <button
    type="button"
    {...rest}
    className={classes(styles.button, styles[kind], !children && styles.square, rest.className)}
  >
    {Icon && <Icon aria-hidden />}
    {children}
  </button>
);
