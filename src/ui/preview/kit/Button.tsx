import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import { classes } from '../../controls/classes.ts';
import styles from './Button.module.css';
import state from './state.module.css';
import text from './type.module.css';

export type ButtonKind = 'elevated' | 'filled' | 'tonal' | 'outlined' | 'text';

interface ButtonProps extends ComponentProps<'button'> {
  /** A `plain` button takes the colour of the text around it. */
  kind?: ButtonKind | 'plain' | 'fab';
  icon?: LucideIcon;
}

export function Button({ kind = 'filled', icon: Icon, className, children, ...rest }: ButtonProps) {
  return (
    <button
      type="button"
      {...rest}
      className={classes(styles.button, styles[kind], state.layer, text.labelLarge, className)}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ButtonProps {
  icon: LucideIcon;
  label: string;
}

export const IconButton = ({ label, kind = 'plain', className, ...rest }: IconButtonProps) => (
  <Button {...rest} kind={kind} aria-label={label} className={classes(styles.square, className)} />
);
