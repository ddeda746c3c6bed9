import { useRef, useState, type PointerEvent } from 'react';
import type { Point } from '../../../color/chromaticity/diagrams.ts';
import type { Picked } from './pick.ts';

/** A press that travels further than this, in pixels, turns the solid instead. */
const SLOP = 5;

/** The colour under the pointer, and the one that was clicked or tapped. */
export function usePicking(pick: (at: Point) => Picked | null) {
  const [hovered, setHovered] = useState<Picked | null>(null);
  const [offered, setOffered] = useState<Picked | null>(null);
  const press = useRef<{ x: number; y: number } | null>(null);

  function under({ currentTarget, clientX, clientY }: PointerEvent) {
    const { left, top } = currentTarget.getBoundingClientRect();
    return pick([clientX - left, clientY - top]);
  }

  const forget = () => setHovered(null);
  const handlers = {
    onPointerDown({ clientX, clientY, isPrimary, button }: PointerEvent) {
      press.current = isPrimary && button === 0 ? { x: clientX, y: clientY } : null;
    },
    onPointerMove(event: PointerEvent) {
      const { x = 0, y = 0 } = press.current ?? {};
      if (Math.hypot(event.clientX - x, event.clientY - y) > SLOP) press.current = null;
      setHovered(event.buttons === 0 ? under(event) : null);
    },
    onPointerUp(event: PointerEvent) {
      if (press.current) setOffered(under(event));
      press.current = null;
      forget();
    },
    onPointerLeave: forget,
    onWheel: forget,
    onKeyUp: forget,
  };
  return { hovered, offered, withdraw: () => setOffered(null), handlers };
}
