import { useId } from 'react';
import { Field, type FieldProps } from './Field.tsx';
import styles from './Switch.module.css';

interface SwitchProps extends FieldProps {
  value: boolean;
  onChange(value: boolean): void;
}

export function Switch({ value, onChange, ...field }: SwitchProps) {
  const id = useId();
  const control = (
    <input
      id={id}
      type="checkbox"
      role="switch"
      className={styles.switch}
      checked={value}
      onChange={(event) => onChange(event.target.checked)}
    />
  );
  return <Field {...field} htmlFor={id} aside={control} />;
}
