import type { ReactNode } from 'react';
import { classes } from '../../controls/classes.ts';
import text from '../kit/type.module.css';
import styles from './Gallery.module.css';

interface BoxProps {
  title: string;
  children: ReactNode;
}

export const Specimen = ({ title, children }: BoxProps) => (
  <div className={styles.specimen}>
    <h3 className={text.titleLarge}>{title}</h3>
    {children}
  </div>
);

export const Labelled = ({ title, children }: BoxProps) => (
  <div role="group" aria-label={title} className={styles.labelled}>
    <p aria-hidden className={classes(text.labelMedium, text.muted)}>
      {title}
    </p>
    {children}
  </div>
);

/** As many equal columns as fit, each at least `least` em wide. */
export const Columns = ({ least, children }: { least: number; children: ReactNode }) => (
  <div
    className={styles.columns}
    style={{ gridTemplateColumns: `repeat(auto-fit, minmax(min(${least}em, 100%), 1fr))` }}
  >
    {children}
  </div>
);
