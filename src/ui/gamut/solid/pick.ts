import type { Point } from '../../../color/chromaticity/diagrams.ts';
import { tripleAt, type Cloud } from '../../../color/solid/cloud.ts';
import { colorText } from '../../../color/solid/color-text.ts';
import { GAMUT_LABELS, GAMUTS } from '../../../color/solid/gamuts.ts';
import type { Mark } from '../theme-figure.ts';
import type { Dots } from './dots.ts';
import { locate, type Projected, type Viewpoint } from './viewpoint.ts';

export interface Picked {
  mark: Mark;
  at: Projected;
}

/**
 * How many pixels the pointer may be from each kind of mark. Where marks overlap, the longer reach
 * wins.
 */
const REACH = { seed: 11, role: 8, tone: 5, point: 0 };

export function pickMark(view: Viewpoint, marks: Mark[], [x, y]: Point): Picked | null {
  let best: Picked | null = null;
  let bestMargin = 0;
  for (const mark of marks) {
    const at = locate(view, mark.linear);
    const margin = REACH[mark.kind] - Math.hypot(at[0] - x, at[1] - y);
    if (margin > bestMargin) [best, bestMargin] = [{ mark, at }, margin];
  }
  return best;
}

/** If the pointer is on no dot, one within this many pixels is picked. */
const NEAR_MISS = 5;

/** The dot that shows under the pointer. */
export function pickPoint(view: Viewpoint, cloud: Cloud, { shown, widths }: Dots, [x, y]: Point) {
  let best: { index: number; at: Projected; rank: number } | null = null;
  for (const index of shown) {
    const at = view.project(tripleAt(cloud.positions, index));
    const miss =
      Math.sqrt((at[0] - x) ** 2 + (at[1] - y) ** 2) - ((widths[index] ?? 0) * view.scale) / 2;
    if (miss > NEAR_MISS) continue;
    // A hit ranks by its depth, which is at most 1, so it always beats a near miss.
    const rank = miss > 0 ? 1 + miss : at[2];
    if (!best || rank < best.rank) best = { index, at, rank };
  }
  if (!best) return null;
  const linear = tripleAt(cloud.colors, best.index);
  const gamut = GAMUTS[cloud.gamuts[best.index] ?? 0] ?? 'srgb';
  const name = gamut === 'srgb' ? 'In sRGB' : `Beyond sRGB, in ${GAMUT_LABELS[gamut]}`;
  const mark: Mark = {
    kind: 'point',
    names: [name],
    text: colorText(linear),
    linear,
    paletteId: null,
  };
  return { mark, at: best.at };
}
