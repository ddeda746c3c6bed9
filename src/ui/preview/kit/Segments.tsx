import { useId } from 'react';
import { classes } from '../../controls/classes.ts';
import styles from './Segments.module.css';
import state from './state.module.css';
import text from './type.module.css';

export interface ChoiceProps<Value extends string> {
  label: string;
  options: readonly Value[];
  value: Value;
  onChange(value: NoInfer<Value>): void;
}

/** Material's segmented button. */
export function Segments<Value extends string>(props: ChoiceProps<Value>) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={props.label} className={styles.segments}>
      {props.options.map((option) => (
        <label key={option} className={classes(state.layer, text.labelLarge)}>
          <input
            type="radio"
            name={name}
            className={state.cover}
            checked={option === props.value}
            onChange={() => props.onChange(option)}
          />
          {option}
        </label>
      ))}
    </div>
  );
}
