import type { ComponentProps } from 'react';
import { Radios, type ChoiceProps } from '../../kit/Radios.tsx';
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

export const Segments = <Value extends string>(props: ChoiceProps<Value>) => (
  <Radios {...props} className={styles.segments} />
);
