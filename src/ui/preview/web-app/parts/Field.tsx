import { useId, type ComponentProps } from 'react';
import styles from './Field.module.css';

interface FieldProps extends ComponentProps<'input'> {
  label: string;
  hint?: string;
  error?: string;
  /** Draws the focus ring while nothing in the form has the focus. */
  looksFocused?: boolean;
}

export function Field({ label, hint, error, looksFocused, ...input }: FieldProps) {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        autoComplete="off"
        spellCheck={false}
        {...input}
        data-state={looksFocused ? 'focus' : undefined}
        aria-invalid={Boolean(error)}
        aria-describedby={note && `${id}-note`}
      />
      {note && <p id={`${id}-note`}>{note}</p>}
    </div>
  );
}
