import type { CSSProperties, KeyboardEvent, PointerEvent } from 'react';
import { inkOn } from '../../../color/contrast.ts';
import { classes } from '../../controls/classes.ts';
import styles from './Handle.module.css';

const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
};

interface HandleProps {
  label: string;
  hex: string;
  /** A character or two on the handle. */
  mark?: string;
  value: number;
  max: number;
  /** Where its centre lies in its parent. */
  place: Pick<CSSProperties, 'left' | 'top'>;
  large?: boolean;
  /** Gets the pointer's place in the parent, from 0 to 1 across and down. */
  onDrag(x: number, y: number): void;
  onStep(steps: number): void;
  onFocus(): void;
}

/** A round handle that moves by pointer and by arrow key; Shift takes ten steps. */
export function Handle(props: HandleProps) {
  function follow({ currentTarget, pointerId, clientX, clientY }: PointerEvent) {
    const area = currentTarget.parentElement?.getBoundingClientRect();
    if (!area || !currentTarget.hasPointerCapture(pointerId)) return;
    props.onDrag((clientX - area.left) / area.width, (clientY - area.top) / area.height);
  }

  function step(event: KeyboardEvent) {
    const steps = KEY_STEPS[event.key];
    if (!steps) return;
    event.preventDefault();
    props.onStep(event.shiftKey ? steps * 10 : steps);
  }

  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label={props.label}
      aria-valuenow={Math.round(props.value)}
      aria-valuemin={0}
      aria-valuemax={props.max}
      className={classes(styles.handle, props.large && styles.large)}
      style={{ ...props.place, background: props.hex, color: inkOn(props.hex) }}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={follow}
      onKeyDown={step}
      onFocus={props.onFocus}
    >
      {props.mark}
    </div>
  );
}
