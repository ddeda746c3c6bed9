import { ChevronDown } from 'lucide-react';
import { useId } from 'react';
import { classes } from './classes.ts';
import { Field, type FieldProps } from './Field.tsx';
import styles from './Input.module.css';
import type { Option } from './Segmented.tsx';

interface SelectProps<Value extends string> extends FieldProps {
  options: readonly Option<NoInfer<Value>>[];
  value: Value;
  onChange(value: NoInfer<Value>): void;
  /** For toolbars: the label is then only the accessible name. */
  hideLabel?: boolean;
  className?: string;
}

export function Select<Value extends string>(props: SelectProps<Value>) {
  const { options, value, onChange, hideLabel, className, ...field } = props;
  const id = useId();
  const control = (
    <span className={classes(styles.selectBox, className)}>
      <select
        id={id}
        aria-label={hideLabel ? field.label : undefined}
        className={classes(styles.input, styles.select)}
        value={value}
        onChange={({ target }) => onChange(options[target.selectedIndex]?.value ?? value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
      <ChevronDown aria-hidden />
    </span>
  );
  if (hideLabel) return control;
  return (
    <Field {...field} htmlFor={id}>
      {control}
    </Field>
  );
}
