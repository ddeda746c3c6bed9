import { clamp, lerp, mapTriple } from '../../../color/math.ts';
import { isOneOf } from '../../../lib/records.ts';
import { ACCENTS } from '../../../theme/roles.ts';
import type { Mark } from '../theme-figure.ts';
import { stroke, type Pen } from './pen.ts';
import { isSmall, type Projected, type Viewpoint } from './viewpoint.ts';

interface PlacedMark {
  mark: Mark;
  at: Projected;
  radius: number;
}

const HEIGHT = 18;
const PADDING = 6;
const LONGEST = 24;
/** More labels than this would hide the solid. */
const MOST_LABELS = 11;

const overlap = (a: DOMRect, b: DOMRect) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function shortened(text: string): string {
  const letters = Array.from(text);
  return letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join('')}…` : text;
}

/** Each label takes a free place beside its mark, the outer side first, or else is left out. */
export function drawLabels(pen: Pen, view: Viewpoint, placed: PlacedMark[], chosenId: string) {
  const { context } = pen;
  Object.assign(context, { font: `500 11px ${pen.family}`, textAlign: 'left' });
  const rank = ({ mark: { paletteId }, radius }: PlacedMark) =>
    radius + (paletteId === chosenId ? 20 : 0) + (isOneOf(ACCENTS, paletteId) ? 10 : 0);
  const named = placed
    .filter(({ mark }) => mark.label && (!isSmall(view) || mark.paletteId === chosenId))
    .toSorted((a, b) => rank(b) - rank(a))
    .slice(0, MOST_LABELS);
  const taken = named.map(({ at: [x, y] }) => new DOMRect(x - 7, y - 7, 14, 14));

  for (const { mark, at, radius } of named) {
    const text = shortened(mark.label ?? '');
    const width = context.measureText(text).width + 2 * PADDING;
    const gap = radius * 2 + 1;
    const sides = [at[0] + gap, at[0] - gap - width];
    if (at[0] < view.width / 2) sides.reverse();
    const box = [0, -14, 14, -24, 24]
      .flatMap((rise) => sides.map((x) => new DOMRect(x, at[1] + rise - HEIGHT / 2, width, HEIGHT)))
      .filter(({ left, right }) => left >= 0 && right <= view.width)
      .find((tried) => !taken.some((other) => overlap(tried, other)));
    if (!box) continue;
    taken.push(box);
    // A label that had to move away is joined to its mark by a line.
    const end = [clamp(at[0], box.left + 2, box.right - 2), box.y + HEIGHT / 2, 0] as const;
    const rim = (radius + 2) / Math.hypot(end[0] - at[0], end[1] - at[1]);
    stroke(pen, [mapTriple(at, (from, axis) => lerp(from, end[axis], rim)), end], pen.paper, 1.5);
    context.beginPath();
    context.roundRect(box.x, box.y, width, HEIGHT, 5);
    Object.assign(context, { fillStyle: pen.paper, globalAlpha: 0.9 });
    context.fill();
    Object.assign(context, { fillStyle: pen.ink, globalAlpha: 1 });
    context.fillText(text, box.x + PADDING, box.y + HEIGHT / 2 + 0.5);
  }
}
