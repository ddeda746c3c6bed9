import type { Cloud } from '../../../color/solid/cloud.ts';
import { pointsLeft, type CutKind } from '../../../color/solid/cut.ts';
import { SPACES } from '../../../color/solid/spaces.ts';

/** How a cloud is drawn, and so also what the pointer can hit. */
export interface Dots {
  /** The indices of the points on show. */
  shown: Uint32Array;
  /** For every point, in the scene's units. */
  widths: Float32Array;
}

/** In steps of chroma. Beyond sRGB a fine spray tells the dots apart and leaves their colours alone. */
const WIDTHS = [0.7, 0.32, 0.21];

/** Wide enough to close the face of a cut. */
const CUT_WIDTH = 1.25;

export function dotsOf(cloud: Cloud, cut: CutKind, at: number): Dots {
  const { gamuts, coordinates, steps, count } = cloud;
  const { rim } = SPACES[cloud.space];
  const widths = new Float32Array(count);
  for (let index = 0; index < count; index++) {
    const gamut = gamuts[index] ?? 0;
    let width = WIDTHS[gamut] ?? 0;
    // Spokes part as they go out, and the dots grow with the room that they have.
    const room = Math.min(1, 0.5 + (0.75 * (coordinates[index * 3 + 1] ?? 0)) / rim);
    if (gamut === 0) width = cut === 'none' ? width * room : CUT_WIDTH;
    widths[index] = width / steps;
  }
  return { shown: pointsLeft(cloud, cut, at), widths };
}
