import { useId, type ReactNode } from 'react';
import { Field, type FieldProps } from '../controls/Field.tsx';
import { CoverRadio } from '../controls/CoverRadio.tsx';
import styles from './PictureChoice.module.css';

export interface Picture<Value> {
  value: Value;
  label: string;
  picture: ReactNode;
}

interface PicturesProps<Value> {
  label: string;
  options: readonly Picture<Value>[];
  value: Value;
  onChange(value: Value): void;
  /** Any picture was pressed, also the one that is already chosen. */
  onPress?(): void;
}

/** A row of small pictures, of which one is chosen, or none if the value lies between them. */
export function Pictures<Value>({
  label,
  options,
  value,
  onChange,
  onPress,
}: PicturesProps<Value>) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={styles.row}>
      {options.map((option) => (
        <label key={option.label} className={styles.tile}>
          <CoverRadio
            name={name}
            aria-label={`${label}: ${option.label}`}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
            onClick={onPress}
          />
          <span aria-hidden className={styles.picture}>
            {option.picture}
          </span>
          {option.label}
        </label>
      ))}
    </div>
  );
}

export const PictureChoice = <Value,>({
  hint,
  onReset,
  ...rest
}: PicturesProps<Value> & FieldProps) => (
  <Field label={rest.label} hint={hint} onReset={onReset}>
    <Pictures {...rest} />
  </Field>
);
