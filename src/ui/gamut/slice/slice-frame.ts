import type { Point } from '../../../color/chromaticity/diagrams.ts';
import { clamp, round } from '../../../color/math.ts';
import type { SpaceId } from '../../../color/solid/spaces.ts';

export const SIZE = { width: 336, height: 240 };
export const PLOT = { left: 24, top: 18, width: 308, height: 184 };

const CHROMA_TICK: Record<SpaceId, number> = { hct: 20, oklch: 0.05 };

/** The end of a chroma axis that has room for a chroma, and for its own name. */
export const axisEnd = (space: SpaceId, chroma: number): number =>
  Math.ceil(chroma / CHROMA_TICK[space] + 0.1) * CHROMA_TICK[space];

export function chromaTicks(space: SpaceId, most: number): number[] {
  const tick = CHROMA_TICK[space] * (most / CHROMA_TICK[space] > 7.5 ? 2 : 1);
  return Array.from({ length: Math.ceil((most * 0.84) / tick) }, (_, step) =>
    round(step * tick, 2),
  );
}

export interface Spot {
  chroma: number;
  tone: number;
}

/** `most` is the end of the chroma axis. */
export const plotted = (most: number, { chroma, tone }: Spot): Point => [
  PLOT.left + Math.min(1, chroma / most) * PLOT.width,
  PLOT.top + (1 - tone / 100) * PLOT.height,
];

/** For an element laid over the chart. */
export const asShares = ([x, y]: Point): [string, string] => [
  `${(x / SIZE.width) * 100}%`,
  `${(y / SIZE.height) * 100}%`,
];

export function spotUnder(most: number, chart: Element, [clientX, clientY]: Point): Spot {
  const box = chart.getBoundingClientRect();
  const scale = SIZE.width / box.width;
  const across = ((clientX - box.left) * scale - PLOT.left) / PLOT.width;
  const down = ((clientY - box.top) * scale - PLOT.top) / PLOT.height;
  return { chroma: clamp(across, 0, 1) * most, tone: clamp(1 - down, 0, 1) * 100 };
}
