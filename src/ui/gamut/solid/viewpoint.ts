import { clamp, lerp, mapTriple, type Triple } from '../../../color/math.ts';
import { positionOf, SPACES, type SpaceId } from '../../../color/solid/spaces.ts';

/** Pixels across and down, and depth from −1 (near) to 1. */
export type Projected = Triple;

/** How the scene lies on the screen at one moment. */
export interface Viewpoint {
  width: number;
  height: number;
  /** The hue, in degrees, that faces the eye. */
  facing: number;
  /** Degrees above the horizon. */
  elevation: number;
  /** Pixels for one unit at the scene's centre. */
  scale: number;
  space: SpaceId;
  /** From 0 to 1, while the scene changes into `space` from the other. */
  arrival: number;
  project(position: Triple): Projected;
}

/** Where a colour is drawn. */
export function locate({ space, arrival, project }: Viewpoint, linear: Triple): Projected {
  const placeIn = (id: SpaceId) => positionOf(SPACES[id], SPACES[id].fromLinear(linear));
  const place = placeIn(space);
  if (arrival === 1) return project(place);
  const origin = placeIn(space === 'hct' ? 'oklch' : 'hct');
  return project(mapTriple(origin, (from, axis) => lerp(from, place[axis], arrival)));
}

/** Lines and marks thin out on a small picture. */
export const weightOn = ({ scale }: Viewpoint): number => clamp(scale / 240, 0.65, 1);

export const isSmall = ({ scale }: Viewpoint): boolean => scale < 170;

const MORPH_MS = 650;

export function arrivalAfter(milliseconds: number): number {
  const share = clamp(milliseconds / MORPH_MS, 0, 1);
  return share * share * (3 - 2 * share);
}
