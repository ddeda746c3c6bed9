import type { Cloud } from '../../../color/solid/cloud.ts';
import { pointsLeft, type CutKind } from '../../../color/solid/cut.ts';
import { SPACES } from '../../../color/solid/spaces.ts';

/** How a cloud is drawn, and so also what the pointer can hit. */
export interface Dots {
  /** The indices of the points on show. */
  shown: Uint32Array;
  /** The width of every point's dot, in the scene's units. */
  widths: Float32Array;
}

/**
 * A dot's width in each gamut, in steps of chroma. Size marks the dots beyond sRGB, since a tint
 * would falsify their colours.
 */
const WIDTHS = [0.7, 0.32, 0.21];

/** In a cut solid the dots overlap, so that the cut face has no gaps. */
const CUT_WIDTH = 1.25;

export function dotsOf(cloud: Cloud, cut: CutKind, at: number): Dots {
  const { gamuts, coordinates, steps, count } = cloud;
  const { rim } = SPACES[cloud.space];
  const widths = new Float32Array(count);
  for (let index = 0; index < count; index++) {
    const gamut = gamuts[index] ?? 0;
    let width = WIDTHS[gamut] ?? 0;
    // Points lie further apart away from the grey axis, so their dots can be larger there.
    const room = Math.min(1, 0.5 + (0.75 * (coordinates[index * 3 + 1] ?? 0)) / rim);
    if (gamut === 0) width = cut === 'none' ? width * room : CUT_WIDTH;
    widths[index] = width / steps;
  }
  return { shown: pointsLeft(cloud, cut, at), widths };
}
