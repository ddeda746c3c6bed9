import { useLayoutEffect, useRef } from 'react';
import { clamp, type Triple } from '../../../color/math.ts';
import { overshoot, type Gamut } from '../../../color/solid/gamuts.ts';
import { SPACES } from '../../../color/solid/spaces.ts';
import { gamutOfRamp, type PathPoint } from '../../../theme/ramp-path.ts';
import { hueAt } from '../../../theme/ramp.ts';
import type { Ramp } from '../../../theme/types.ts';
import { fillCanvas, screenGamut } from '../screen-color.ts';
import { asShares, PLOT } from './slice-frame.ts';

/**
 * A small canvas is enough: the browser smooths it when enlarging it, and the sharp outline is
 * drawn in SVG.
 */
const GRIDS = { fine: 64, rough: 24 };

interface SliceFillProps {
  ramp: Ramp;
  edges: Record<Gamut, PathPoint[]>;
  most: number;
  isRough: boolean;
}

/** The colours of the gamut that a ramp is built in, at its hue. */
export function SliceFill({ ramp, edges, most, isRough }: SliceFillProps) {
  const grid = GRIDS[isRough ? 'rough' : 'fine'];
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    if (!canvas.current) return;
    fillCanvas(canvas.current, screenGamut(), (row) => {
      const tone = 100 - ((row + 0.5) * 100) / grid;
      const ray = SPACES[ramp.space].rayAtTone(hueAt(ramp, tone), tone);
      let color: Triple = [0, 0, 0];
      let open = true;
      return (column) => {
        const next = open ? ray(((column + 0.5) * most) / grid) : null;
        open = next !== null && overshoot(next, 'rec2020') < 0.2;
        color = next ?? color;
        return color;
      };
    });
  }, [ramp, most, grid]);

  const [left, top] = asShares([PLOT.left, PLOT.top]);
  const [width, height] = asShares([PLOT.width, PLOT.height]);
  const outline = edges[gamutOfRamp(ramp)].map(
    ({ chroma, tone }) => `${clamp(chroma / most, 0, 1) * 100}% ${100 - tone}%`,
  );
  const clipPath = `polygon(${outline.join()})`;
  return (
    <canvas
      ref={canvas}
      width={grid}
      height={grid}
      style={{ left, top, width, height, clipPath }}
    />
  );
}
