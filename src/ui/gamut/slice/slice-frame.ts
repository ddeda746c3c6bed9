import type { Point } from '../../../color/chromaticity/diagrams.ts';
import { clamp } from '../../../color/math.ts';
import type { SpaceId } from '../../../color/solid/spaces.ts';

export const SIZE = { width: 336, height: 228 };
export const PLOT = { left: 24, top: 18, width: 308, height: 192 };

/** One scale for all hues, so that the chart holds still under a drag. */
export const MOST_CHROMA: Record<SpaceId, number> = { hct: 150, oklch: 0.45 };
export const CHROMA_TICKS: Record<SpaceId, number[]> = {
  hct: [0, 30, 60, 90, 120],
  oklch: [0, 0.1, 0.2, 0.3],
};

export interface Spot {
  chroma: number;
  tone: number;
}

export const plotted = (space: SpaceId, { chroma, tone }: Spot): Point => [
  PLOT.left + Math.min(1, chroma / MOST_CHROMA[space]) * PLOT.width,
  PLOT.top + (1 - tone / 100) * PLOT.height,
];

/** For an element laid over the chart. */
export const asShares = ([x, y]: Point): [string, string] => [
  `${(x / SIZE.width) * 100}%`,
  `${(y / SIZE.height) * 100}%`,
];

export function spotUnder(space: SpaceId, chart: Element, [clientX, clientY]: Point): Spot {
  const box = chart.getBoundingClientRect();
  const scale = SIZE.width / box.width;
  const across = ((clientX - box.left) * scale - PLOT.left) / PLOT.width;
  const down = ((clientY - box.top) * scale - PLOT.top) / PLOT.height;
  return { chroma: clamp(across, 0, 1) * MOST_CHROMA[space], tone: clamp(1 - down, 0, 1) * 100 };
}
