import type { ReactNode } from 'react';
import { classes } from '../../../controls/classes.ts';
import { filled } from '../../kit/roles.ts';
import styles from './Panel.module.css';

interface PanelProps {
  title: string;
  /** Goes at the far end of the title's line. */
  aside?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A titled card, in the theme's card style. */
export const Panel = ({ title, aside, className, children }: PanelProps) => (
  <div className={classes(styles.panel, className)}>
    <div className={styles.head}>
      <h4>{title}</h4>
      {aside}
    </div>
    {children}
  </div>
);

/** A word on a family's container. */
export const Badge = ({ family, children }: { family: string; children: string }) => (
  <span className={styles.badge} style={filled(`${family}Container`)}>
    {children}
  </span>
);
