import { useEffect, useId, useRef, useState } from 'react';
import { create } from 'zustand';
import { keysOf } from '../../../lib/records.ts';
import { TOKEN_FIELDS } from '../../../theme/settings/token-fields.ts';
import type { Theme } from '../../../theme/types.ts';
import { visibleBox, watchLayout, type Box } from './geometry.ts';
import styles from './Inspect.module.css';
import { ownTexts, probe } from './probe.ts';

/** How many places on the screen use the highlighted role. */
export const useUseCount = create<{ count: number | null }>(() => ({ count: null }));

const TEXT_MARGIN = 2;

function textRect(element: Element): DOMRect {
  const texts = ownTexts(element);
  const [first, last] = [texts[0], texts.at(-1)];
  if (!first || !last) return element.getBoundingClientRect();
  const range = new Range();
  range.setStartBefore(first);
  range.setEndAfter(last);
  const { x, y, width, height } = range.getBoundingClientRect();
  return new DOMRect(x - TEXT_MARGIN, y, width + 2 * TEXT_MARGIN, height);
}

function findUses(scope: HTMLElement, roles: readonly string[], role: string): Box[] {
  return probe(scope, roles, (read) =>
    [scope, ...scope.querySelectorAll('*')].flatMap((element) => {
      const paints = read(element).filter((paint) => paint.role === role);
      if (paints.length === 0) return [];
      const isText = paints.every(({ part }) => part === 'Text');
      const rect = isText ? textRect(element) : element.getBoundingClientRect();
      const box = visibleBox(rect, element.parentElement ?? element, scope);
      return box.width > 1 && box.height > 1 ? [box] : [];
    }),
  );
}

function reveal(picture: SVGSVGElement): void {
  let scroller = picture.parentElement;
  while (scroller && getComputedStyle(scroller).overflowY !== 'auto')
    scroller = scroller.parentElement;
  if (!scroller) return;
  const sight = scroller.getBoundingClientRect();
  const uses = [...scroller.querySelectorAll('[data-spotlight] g rect')];
  const isInSight = (use: Element) => {
    const { top, bottom, height } = use.getBoundingClientRect();
    const seen = Math.min(bottom, sight.bottom) - Math.max(top, sight.top);
    return seen > Math.min(height, sight.height) / 2;
  };
  if (!uses.some(isInSight)) uses[0]?.scrollIntoView({ block: 'center' });
}

interface SpotlightProps {
  scope: HTMLElement;
  theme: Theme;
  role: string;
  isReference?: boolean;
}

/** Dims a preview except where a role paints it. It lies over the scope, and is no part of it. */
export default function Spotlight({ scope, theme, role, isReference }: SpotlightProps) {
  const id = useId();
  const [{ shownRole, boxes }, setLit] = useState<{ shownRole?: string; boxes: Box[] }>({
    boxes: [],
  });
  // These settings move a role to other components, or move components, with no change of markup.
  const arrangement = JSON.stringify(keysOf(TOKEN_FIELDS).map((key) => theme.settings[key]));
  const roles = Object.keys(theme.schemes.light.roles).join();

  useEffect(
    () =>
      watchLayout(scope, () => {
        const found = findUses(scope, roles.split(','), role);
        setLit({ shownRole: role, boxes: found });
        if (!isReference) useUseCount.setState({ count: found.length });
      }),
    [scope, roles, role, isReference, arrangement],
  );

  // Where every use is out of sight, as in the long gallery, the first is brought into view.
  const picture = useRef<SVGSVGElement>(null);
  const hasUses = boxes.length > 0;

  useEffect(() => {
    if (hasUses && shownRole && !isReference && picture.current) reveal(picture.current);
  }, [hasUses, shownRole, isReference]);

  const holes = boxes.map(({ left, top, width, height }, index) => (
    <rect key={index} x={left} y={top} width={width} height={height} rx={3} />
  ));
  return (
    <svg ref={picture} aria-hidden data-spotlight className={styles.spotlight}>
      <mask id={id}>
        <rect width="100%" height="100%" fill="white" />
        {holes}
      </mask>
      <rect width="100%" height="100%" mask={`url(#${id})`} />
      <g>{holes}</g>
    </svg>
  );
}
