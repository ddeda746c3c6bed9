import { useId, type ComponentProps } from 'react';
import type { ChoiceProps } from '../../kit/Segments.tsx';
import styles from './Choices.module.css';

export const Checkbox = (props: ComponentProps<'input'>) => (
  <input type="checkbox" {...props} className={styles.checkbox} />
);

export const Switch = ({ children, ...input }: ComponentProps<'input'>) => (
  <label className={styles.switch}>
    <input type="checkbox" role="switch" {...input} />
    {children}
  </label>
);

export function Segments<Value extends string>(props: ChoiceProps<Value>) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={props.label} className={styles.segments}>
      {props.options.map((option) => (
        <label key={option}>
          <input
            type="radio"
            name={name}
            className={styles.cover}
            checked={option === props.value}
            onChange={() => props.onChange(option)}
          />
          {option}
        </label>
      ))}
    </div>
  );
}
