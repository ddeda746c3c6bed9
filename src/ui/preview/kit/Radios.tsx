import { useId } from 'react';
import state from './state.module.css';

export interface ChoiceProps<Value extends string> {
  label: string;
  options: readonly Value[];
  value: Value;
  onChange(value: NoInfer<Value>): void;
}

interface RadiosProps<Value extends string> extends ChoiceProps<Value> {
  className?: string;
  optionClassName?: string;
}

/** A row of labels, each under an unseen radio button. The classes give it its look. */
export function Radios<Value extends string>(props: RadiosProps<Value>) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={props.label} className={props.className}>
      {props.options.map((option) => (
        <label key={option} className={props.optionClassName}>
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
