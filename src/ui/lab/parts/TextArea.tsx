import { useId, type ReactNode } from 'react';
import { classes } from '../../controls/classes.ts';
import { Field, type FieldProps } from '../../controls/Field.tsx';
import inputStyles from '../../controls/Input.module.css';
import styles from './TextArea.module.css';

interface TextAreaProps extends FieldProps {
  value: string;
  rows: number;
  onChange(value: string): void;
  /** Messages about the text. */
  children?: ReactNode;
}

export function TextArea({ value, rows, onChange, children, ...field }: TextAreaProps) {
  const id = useId();
  return (
    <Field {...field} htmlFor={id}>
      <textarea
        {...{ id, rows, value }}
        className={classes(inputStyles.input, styles.area)}
        autoCapitalize="off"
        spellCheck={false}
        onChange={(event) => onChange(event.target.value)}
      />
      {children}
    </Field>
  );
}
