import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './Button.tsx';
import { classes } from './classes.ts';
import styles from './Field.module.css';

export interface FieldProps {
  label: string;
  /** Says what the control does, or why it does nothing now. */
  hint?: ReactNode;
  /** Give this while the value differs from its default: it marks the field and adds a reset. */
  onReset?: () => void;
}

interface FieldFrameProps extends FieldProps {
  /** The id of the control that the label names. */
  htmlFor?: string;
  /** At the end of the label's line. */
  aside?: ReactNode;
  children?: ReactNode;
}

/** A label, its reset and its hint around any control. */
export function Field({ label, hint, onReset, htmlFor, aside, children }: FieldFrameProps) {
  const Label = htmlFor ? 'label' : 'span';
  return (
    <div className={styles.field}>
      <div className={styles.head}>
        <Label htmlFor={htmlFor} className={classes(styles.label, onReset && styles.changed)}>
          {label}
        </Label>
        {onReset && (
          <IconButton
            icon={RotateCcw}
            label={`Reset ${label}`}
            className={styles.reset}
            onPress={onReset}
          />
        )}
        {aside && <div className={styles.aside}>{aside}</div>}
      </div>
      {children}
      {hint && <Hint>{hint}</Hint>}
    </div>
  );
}

export const Hint = ({ children }: { children: ReactNode }) => (
  <p className={styles.hint}>{children}</p>
);

export const ErrorText = ({ id, children }: { id?: string; children: ReactNode }) => (
  <p id={id} role="alert" className={classes(styles.hint, styles.error)}>
    {children}
  </p>
);
