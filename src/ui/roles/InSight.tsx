import { useCallback, useState, type ReactNode } from 'react';
import { useThemeStore } from '../../state/theme-store.ts';
import type { Theme } from '../../theme/types.ts';
import { classes } from '../controls/classes.ts';
import styles from './Roles.module.css';

interface InSightProps {
  className?: string;
  children(theme: Theme): ReactNode;
}

/** A part of a long view. It follows a drag while it is on screen, and otherwise waits for a pause. */
export function InSight({ className, children }: InSightProps) {
  const [isInSight, setInSight] = useState(false);
  const watch = useCallback((part: HTMLDivElement) => {
    const observer = new IntersectionObserver((changes) =>
      setInSight(changes.at(-1)?.isIntersecting ?? false),
    );
    observer.observe(part);
    return () => observer.disconnect();
  }, []);
  const theme = useThemeStore((state) => (isInSight ? state.theme : state.settled));
  const isResting = useThemeStore((state) => !isInSight && state.theme !== state.settled);
  return (
    <div ref={watch} className={classes(styles.part, isResting && styles.resting, className)}>
      {theme && children(theme)}
    </div>
  );
}
