import { useEffect, useRef, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { paced } from '../../state/pace.ts';
import { useThemeStore } from '../../state/theme-store.ts';
import type { Theme } from '../../theme/types.ts';
import { classes } from '../controls/classes.ts';
import styles from './Roles.module.css';

/** Laying out new values and ratios costs several times what new colours do, so these may trail. */
const useTrailing = create(() => useThemeStore.getState());
const catchUp = paced(() => useTrailing.setState(useThemeStore.getState()));
useThemeStore.subscribe(({ theme, settled }) => (theme === settled ? catchUp.now : catchUp.soon)());

interface InSightProps {
  className?: string;
  /** Writes the colours that `children` would give, at each step of a drag. */
  recolor?(part: HTMLElement, theme: Theme): void;
  children(theme: Theme): ReactNode;
}

/** A part of a long view. It follows a drag while it is on screen, and otherwise waits for a pause. */
export function InSight({ className, recolor, children }: InSightProps) {
  const part = useRef<HTMLDivElement>(null);
  const [isInSight, setInSight] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((changes) =>
      setInSight(changes.at(-1)?.isIntersecting ?? false),
    );
    if (part.current) observer.observe(part.current);
    return () => observer.disconnect();
  }, []);

  useEffect(
    () =>
      useThemeStore.subscribe((now, before) => {
        const isMoving = now.theme !== now.settled;
        // React writes only what differs from its own last drawing, so a drag's end is written too.
        const isDue = isMoving ? isInSight : before.theme !== before.settled;
        if (isDue && part.current && now.theme) recolor?.(part.current, now.theme);
      }),
    [isInSight, recolor],
  );

  const theme = useTrailing((state) => (isInSight ? state.theme : state.settled));
  const isResting = useThemeStore((state) => !isInSight && state.theme !== state.settled);
  return (
    <div ref={part} className={classes(styles.part, isResting && styles.resting, className)}>
      {theme && children(theme)}
    </div>
  );
}
