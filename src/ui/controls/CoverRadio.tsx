import type { ComponentProps } from 'react';
import styles from './CoverRadio.module.css';

/** A real radio button, unseen, that covers its positioned label. The label draws the choice. */
export const CoverRadio = (props: Omit<ComponentProps<'input'>, 'type' | 'className'>) => (
  <input {...props} type="radio" className={styles.cover} />
);
