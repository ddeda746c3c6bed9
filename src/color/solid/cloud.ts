import type { Triple } from '../math.ts';
import { NO_RETURN } from './edge.ts';
import { narrowestGamut, overshoot, type Gamut } from './gamuts.ts';
import { positionOf, SPACES, type SpaceId } from './spaces.ts';

export interface Sampling {
  space: SpaceId;
  gamut: Gamut;
  /** Steps from black to white, and from grey to the rim. Hue takes three times as many. */
  steps: number;
}

/** Three numbers a point, but for `gamuts`. */
export interface Cloud extends Sampling {
  count: number;
  /** Lightness, chroma and hue. */
  coordinates: Float32Array;
  positions: Float32Array;
  /** Linear sRGB, not clipped. */
  colors: Float32Array;
  /** For each point, the index in `GAMUTS` of the narrowest that holds it. */
  gamuts: Uint8Array;
}

export const hueStepOf = (steps: number): number => 120 / steps;

/** Rec. 2020, the largest solid, has fewer than this many points for each `steps` cubed. */
const ROOM = 2;

export const tripleAt = (values: Float32Array, index: number): Triple => [
  values[index * 3] ?? 0,
  values[index * 3 + 1] ?? 0,
  values[index * 3 + 2] ?? 0,
];

function put(values: Float32Array, index: number, first: number, second: number, third: number) {
  values[index * 3] = first;
  values[index * 3 + 1] = second;
  values[index * 3 + 2] = third;
}

/** Every colour of a gamut at even steps of lightness, chroma and hue. */
export function sampleCloud(sampling: Sampling): Cloud {
  const { gamut, steps } = sampling;
  const space = SPACES[sampling.space];
  const room = ROOM * steps ** 3;
  const coordinates = new Float32Array(room * 3);
  const positions = new Float32Array(room * 3);
  const colors = new Float32Array(room * 3);
  const gamuts = new Uint8Array(room);
  let count = 0;

  function sampleRay(hue: number, lightness: number, firstRing: number) {
    const ray = space.ray(hue, lightness);
    const [x, height, depth] = positionOf(space, [lightness, space.rim / steps, hue]);
    for (let ring = firstRing; ; ring++) {
      const chroma = (ring * space.rim) / steps;
      const linear = ray(chroma);
      if (!linear) return;
      const beyond = overshoot(linear, gamut);
      if (beyond > NO_RETURN) return;
      if (beyond > 0) continue;
      put(coordinates, count, lightness, chroma, hue);
      put(positions, count, x * ring, height, depth * ring);
      put(colors, count, linear[0], linear[1], linear[2]);
      gamuts[count++] = gamut === 'srgb' ? 0 : narrowestGamut(linear);
    }
  }

  for (let level = 1; level < steps; level++) {
    for (let spoke = 0; spoke < steps * 3; spoke++) {
      // Every hue has the same grey at chroma 0, so it is added only once.
      sampleRay(spoke * hueStepOf(steps), (level * space.top) / steps, spoke === 0 ? 0 : 1);
    }
  }
  return {
    ...sampling,
    count,
    coordinates: coordinates.subarray(0, count * 3),
    positions: positions.subarray(0, count * 3),
    colors: colors.subarray(0, count * 3),
    gamuts: gamuts.subarray(0, count),
  };
}

/** Where a cloud's colours lie in another space. */
export function positionsIn(id: SpaceId, { count, colors }: Cloud): Float32Array {
  const space = SPACES[id];
  const positions = new Float32Array(count * 3);
  for (let index = 0; index < count; index++) {
    put(positions, index, ...positionOf(space, space.fromLinear(tripleAt(colors, index))));
  }
  return positions;
}
