import type { LucideIcon } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import {
  Button as AriaButton,
  Tooltip,
  TooltipTrigger,
  type ButtonProps as AriaButtonProps,
} from 'react-aria-components';
import styles from './Button.module.css';
import { classes } from './classes.ts';

interface ButtonProps extends Omit<AriaButtonProps, 'className' | 'children'> {
  /** A screen has at most one `primary` button. */
  variant?: 'primary' | 'outlined' | 'quiet';
  icon?: LucideIcon;
  className?: string;
  children?: ReactNode;
}

export function Button({
  variant = 'outlined',
  icon: Icon,
  className,
  children,
  ...rest
}: ButtonProps) {
  return (
    <AriaButton {...rest} className={classes(styles.button, styles[variant], className)}>
      {Icon && <Icon aria-hidden />}
      {children}
    </AriaButton>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  icon: LucideIcon;
  /** The accessible name and the tooltip. */
  label: string;
}

/** Several stand beside a dragged control, and each costs a tooltip's hooks to draw again. */
export const IconButton = memo(
  ({ label, variant = 'quiet', className, ...rest }: IconButtonProps) => {
    return (
      <TooltipTrigger delay={500} closeDelay={0}>
        <Button
          {...rest}
          variant={variant}
          aria-label={label}
          className={classes(styles.square, className)}
        />
        <Tooltip className={styles.tooltip} offset={6}>
          {label}
        </Tooltip>
      </TooltipTrigger>
    );
  },
);
