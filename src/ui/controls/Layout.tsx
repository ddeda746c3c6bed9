import type { MouseEvent, ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './Layout.module.css';

interface BoxProps {
  className?: string;
  children: ReactNode;
}

/** The width of the arrow that a phone shows over the end of a toolbar with more to see. */
const ARROW_WIDTH = 36;

/** The arrow is a pseudo-element, so a tap on it arrives as one on the toolbar itself. */
function scrollOnArrow({ target, currentTarget: toolbar, clientX }: MouseEvent) {
  const { right, width } = toolbar.getBoundingClientRect();
  if (target === toolbar && clientX > right - ARROW_WIDTH) toolbar.scrollBy({ left: width * 0.6 });
}

/** The row of controls at the top of a view. It stays while the view scrolls. */
export const Toolbar = ({ className, children }: BoxProps) => (
  <div className={classes(styles.toolbar, className)} onClick={scrollOnArrow}>
    {children}
  </div>
);

/** Pushes what follows to the far end of a row. */
export const Spacer = () => <span className={styles.spacer} />;

/** The scrolling area of a view, below its toolbar. */
export const ViewBody = ({ className, children }: BoxProps) => (
  <div className={classes(styles.body, className)}>{children}</div>
);

export const Stack = ({ className, children }: BoxProps) => (
  <div className={classes(styles.stack, className)}>{children}</div>
);

interface CardProps extends BoxProps {
  title: string;
  hint?: ReactNode;
  actions?: ReactNode;
}

/** A titled panel on a view's canvas. */
export const Card = ({ title, hint, actions, className, children }: CardProps) => (
  <section className={classes(styles.card, className)}>
    <div className={styles.cardHead}>
      <div className={styles.cardTitle}>
        <h2>{title}</h2>
        {hint && <p>{hint}</p>}
      </div>
      {actions}
    </div>
    {children}
  </section>
);

interface BadgeProps {
  kind?: 'neutral' | 'pass' | 'warn' | 'fail';
  children: ReactNode;
}

export const Badge = ({ kind = 'neutral', children }: BadgeProps) => (
  <span className={classes(styles.badge, styles[kind])}>{children}</span>
);
