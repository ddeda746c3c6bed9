import { useId, useState, type CSSProperties } from 'react';
import { clamp, round } from '../../color/math.ts';
import { classes } from './classes.ts';
import { Field, type FieldProps } from './Field.tsx';
import styles from './Slider.module.css';
import { useAhead } from './use-ahead.ts';

interface SliderProps extends FieldProps {
  value: number;
  min: number;
  max: number;
  step: number;
  unit?: string;
  /** A CSS image for the track, such as the gradient of the colours that the slider gives. */
  track?: string;
  onChange(value: number): void;
  /** The drag, key press or typing is over. */
  onChangeEnd?(): void;
}

const decimalsOf = (step: number) => String(step).split('.')[1]?.length ?? 0;

/** A range with a value that can also be typed. */
export function Slider(props: SliderProps) {
  const { value: given, min, max, step, unit, track, onChange, onChangeEnd, ...field } = props;
  const [value, setAhead] = useAhead(given);
  const id = useId();
  const [typed, setTyped] = useState<string | null>(null);
  const digits = decimalsOf(step);

  function move(to: number) {
    setAhead(to);
    onChange(to);
  }

  function release() {
    setAhead(null);
    onChangeEnd?.();
  }

  function commitTyped() {
    const number = Number.parseFloat(typed?.replace(',', '.').replace('−', '-') ?? '');
    if (Number.isFinite(number)) onChange(round(clamp(number, min, max), digits));
    setTyped(null);
    onChangeEnd?.();
  }

  const share = (at: number) => `${((clamp(at, min, max) - min) / (max - min)) * 100}%`;
  const look = {
    '--from': share(Math.min(0, value)),
    '--to': share(Math.max(0, value)),
    '--track': track,
  };
  const number = (
    <input
      className={styles.number}
      data-unapplied={typed === null ? undefined : true}
      aria-label={`${field.label} value`}
      inputMode={min < 0 ? 'text' : 'decimal'}
      value={typed ?? `${round(value, digits)}${unit ?? ''}`}
      onFocus={(event) => event.target.select()}
      onChange={(event) => setTyped(event.target.value)}
      onBlur={commitTyped}
      onKeyDown={(event) => event.key === 'Enter' && commitTyped()}
    />
  );
  return (
    <Field {...field} htmlFor={id} aside={number}>
      <input
        id={id}
        type="range"
        className={classes(styles.range, track && styles.painted)}
        style={look as CSSProperties}
        {...{ value, min, max, step }}
        // After the release, React would take the rounding of a value between steps for an edit.
        onChange={({ nativeEvent, target }) =>
          nativeEvent.type === 'input' && move(target.valueAsNumber)
        }
        onPointerUp={release}
        onPointerCancel={release}
        onKeyUp={release}
        onBlur={release}
      />
    </Field>
  );
}
