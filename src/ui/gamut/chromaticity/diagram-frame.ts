import {
  DIAGRAMS,
  tintOf,
  type DiagramId,
  type Point,
} from '../../../color/chromaticity/diagrams.ts';
import { round } from '../../../color/math.ts';
import { fillCanvas } from '../screen-color.ts';

export const SIZE = { width: 336, height: 300 };
export const PLOT = { left: 24, top: 6, side: 276 };

/** Both axes run from 0 to here. */
const EXTENTS: Record<DiagramId, number> = { xy: 0.88, uv: 0.64 };

export const ticksOf = (id: DiagramId): number[] =>
  (id === 'xy' ? [0, 2, 4, 6, 8] : [0, 1, 2, 3, 4, 5, 6]).map((tenths) => round(tenths / 10, 1));

/** Takes a point in the diagram's own coordinates. */
export const plotted = (id: DiagramId, [across, up]: Point): Point => [
  PLOT.left + (across / EXTENTS[id]) * PLOT.side,
  PLOT.top + (1 - up / EXTENTS[id]) * PLOT.side,
];

/** A typed colour can be one that no eye sees, and lie anywhere. */
export const isOnChart = ([x, y]: Point): boolean =>
  x >= 0 && x <= SIZE.width && y >= 0 && y <= SIZE.height;

const GRID = 128;

/** A picture of the whole plot's colours, as a data URL. */
export function tintImage(id: DiagramId): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: GRID, height: GRID });
  const valueAt = (pixel: number) => ((pixel + 0.5) / GRID) * EXTENTS[id];
  fillCanvas(
    canvas,
    'srgb',
    (y) => (x) => tintOf(DIAGRAMS[id].toXy([valueAt(x), valueAt(GRID - 1 - y)])),
  );
  return canvas.toDataURL();
}
