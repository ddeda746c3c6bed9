import { classes } from '../../controls/classes.ts';
import { Radios, type ChoiceProps } from './Radios.tsx';
import styles from './Segments.module.css';
import state from './state.module.css';
import text from './type.module.css';

/** Material's segmented button. */
export const Segments = <Value extends string>(props: ChoiceProps<Value>) => (
  <Radios
    {...props}
    className={styles.segments}
    optionClassName={classes(state.layer, text.labelLarge)}
  />
);
