import type { ReactNode } from 'react';
import styles from './Inline.module.css';

/** Lays a `Field` out on one line, with its label in a column that all such lines share. */
export const Inline = ({ children }: { children: ReactNode }) => (
  <div className={styles.inline}>{children}</div>
);
