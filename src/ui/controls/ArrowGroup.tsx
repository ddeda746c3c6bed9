import { useEffect, useRef, type FocusEvent, type KeyboardEvent, type ReactNode } from 'react';

const DIRECTIONS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** In choosing the next button, distance to the side of the arrow counts this many times. */
const STRAY_COST = 4;

/** Spread these on each button of an `ArrowGroup`. */
export const ARROW_ITEM = { 'data-arrow-item': true, tabIndex: -1 };

const itemsIn = (group: Element | null) => [
  ...(group?.querySelectorAll<HTMLElement>('[data-arrow-item]') ?? []),
];

function neighbour(from: HTMLElement, items: HTMLElement[], [right, down]: [number, number]) {
  const start = from.getBoundingClientRect();
  const ahead = items.flatMap((item) => {
    const { left, top } = item.getBoundingClientRect();
    const [x, y] = [left - start.left, top - start.top];
    const along = x * right + y * down;
    return along > 1 ? [{ item, cost: along + Math.abs(x * down + y * right) * STRAY_COST }] : [];
  });
  return ahead.toSorted((a, b) => a.cost - b.cost)[0]?.item;
}

interface ArrowGroupProps {
  label: string;
  className?: string;
  children: ReactNode;
}

/** Many buttons as one stop for the Tab key. The arrow keys move among them as they lie on screen. */
export function ArrowGroup({ label, className, children }: ArrowGroupProps) {
  const group = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const items = itemsIn(group.current);
    if (items[0] && items.every((item) => item.tabIndex < 0)) items[0].tabIndex = 0;
  });

  function onFocus({ target }: FocusEvent<HTMLElement>) {
    const items = itemsIn(group.current);
    if (!items.includes(target)) return;
    for (const item of items) item.tabIndex = item === target ? 0 : -1;
  }

  function onKeyDown(event: KeyboardEvent) {
    const items = itemsIn(group.current);
    const from = items.find((item) => item === event.target);
    const direction = DIRECTIONS[event.key];
    if (!from || !direction) return;
    event.preventDefault();
    neighbour(from, items, direction)?.focus();
  }

  return (
    <div ref={group} role="toolbar" aria-label={label} {...{ className, onFocus, onKeyDown }}>
      {children}
    </div>
  );
}
