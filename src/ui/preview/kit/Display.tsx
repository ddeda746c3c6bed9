// The small parts that only show something.
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from '../../controls/classes.ts';
import styles from './Display.module.css';
import { filled, ground } from './roles.ts';
import text from './type.module.css';

interface CardProps extends ComponentProps<'div'> {
  /** A `themed` card is filled, outlined or raised as the theme says. */
  kind?: 'themed' | 'elevated' | 'filled' | 'outlined';
  /** A role to fill the card with. */
  tone?: string;
}

export const Card = ({ kind = 'themed', tone, className, ...rest }: CardProps) => (
  <div
    style={tone ? ground(tone) : undefined}
    {...rest}
    className={classes(styles.card, styles[kind], className)}
  />
);

/** A row that wraps; with `spread`, its ends go to the sides. */
export const Row = ({ spread, children }: { spread?: boolean; children: ReactNode }) => (
  <div className={classes(styles.row, spread && styles.spread)}>{children}</div>
);

interface ToneProps {
  tone: string;
  icon?: LucideIcon;
  children?: ReactNode;
}

export const Tag = ({ tone, icon: Icon, children }: ToneProps) => (
  <span className={classes(styles.tag, text.labelMedium)} style={filled(tone)}>
    {Icon && <Icon aria-hidden />}
    {children}
  </span>
);

export const Avatar = ({ tone, icon: Icon }: ToneProps & { icon: LucideIcon }) => (
  <span className={styles.avatar} style={filled(tone)}>
    <Icon aria-hidden />
  </span>
);

/** Sits on the corner of an icon button. Without a count it is a dot. */
export const Badge = ({ children }: { children?: ReactNode }) => (
  <span className={classes(styles.badge, text.labelSmall)}>{children}</span>
);

interface ListItemProps {
  leading?: ReactNode;
  title: string;
  detail?: string;
  children?: ReactNode;
}

export const ListItem = ({ leading, title, detail, children }: ListItemProps) => (
  <li className={styles.item}>
    {leading}
    <div className={styles.lines}>
      <p className={text.titleSmall}>{title}</p>
      {detail && <p className={classes(text.bodySmall, text.muted)}>{detail}</p>}
    </div>
    {children}
  </li>
);

/** `value` is a percentage. */
export const Progress = ({ label, value }: { label: string; value: number }) => (
  <div role="progressbar" aria-label={label} aria-valuenow={value} className={styles.progress}>
    <span style={{ width: `${value}%` }} />
    <span />
  </div>
);
