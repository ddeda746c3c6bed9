import type { ReactNode } from 'react';
import { classes } from './classes.ts';
import { copyText } from './clipboard.ts';
import styles from './CopyButton.module.css';

interface CopyButtonProps {
  text: string;
  className?: string;
  /** Shown in place of the text. */
  children?: ReactNode;
}

/** A value that one click copies. */
export const CopyButton = ({ text, className, children = text }: CopyButtonProps) => (
  <button
    type="button"
    className={classes(styles.copy, className)}
    aria-label={`Copy ${text}`}
    title="Copy"
    onClick={() => copyText(text)}
  >
    {children}
  </button>
);
