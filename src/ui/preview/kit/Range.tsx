import { useState } from 'react';
import { classes } from '../../controls/classes.ts';
import { Row } from './Display.tsx';
import styles from './Range.module.css';
import state from './state.module.css';
import text from './type.module.css';

interface RangeProps {
  label: string;
  unit: string;
  initial: number;
  max: number;
  disabled?: boolean;
}

/** Material's slider. */
export function Range({ label, unit, initial, max, disabled }: RangeProps) {
  const [value, setValue] = useState(initial);
  return (
    <div className={styles.range}>
      <Row spread>
        {label}
        <span className={classes(text.labelLarge, text.muted)}>
          {value} {unit}
        </span>
      </Row>
      <div className={styles.track}>
        <input
          type="range"
          aria-label={label}
          className={state.cover}
          {...{ value, max, disabled }}
          onChange={(event) => setValue(event.target.valueAsNumber)}
        />
        <span className={styles.done} style={{ flex: value }} />
        <span className={styles.handle} />
        <span className={styles.left} style={{ flex: max - value }} />
      </div>
    </div>
  );
}
