import { luminanceOfTone } from '../contrast.ts';
import type { Triple } from '../math.ts';
import { fromPolar, linearFromOklab, oklabFromLinear, toPolar } from '../oklab.ts';
import { luminanceOf } from './gamuts.ts';
import { hctFromLinear, hctRay } from './wide-hct.ts';

export type SpaceId = 'hct' | 'oklch';

/** The colours on a line out from the grey axis, by chroma; null where there is none. */
export type Ray = (chroma: number) => Triple | null;

export interface Space {
  label: string;
  lightnessLabel: string;
  /** The lightness of white. */
  top: number;
  /** The chroma at radius 1, about the most that sRGB holds. */
  rim: number;
  /** A round chroma to rule an axis by. */
  chromaTick: number;
  /** The decimals worth showing of a lightness or a chroma. */
  digits: number;
  /** Lightness, chroma and hue. */
  fromLinear(linear: Triple): Triple;
  ray(hue: number, lightness: number): Ray;
  /** Palettes step by tone in both spaces. */
  rayAtTone(hue: number, tone: number): Ray;
}

function oklchRay(hue: number, lightness: number): Ray {
  const [, a, b] = fromPolar([0, 1, hue]);
  return (chroma) => linearFromOklab([lightness, a * chroma, b * chroma]);
}

function oklchRayAtTone(hue: number, tone: number): Ray {
  const [, a, b] = fromPolar([0, 1, hue]);
  const wanted = Math.cbrt(luminanceOfTone(tone));
  let lightness = wanted;
  return (chroma) => {
    for (let tries = 0; tries < 30; tries++) {
      const linear = linearFromOklab([lightness, a * chroma, b * chroma]);
      const miss = wanted - Math.cbrt(luminanceOf(linear));
      if (Math.abs(miss) < 1e-6) return linear;
      lightness += miss;
    }
    return null;
  };
}

export const SPACES: Record<SpaceId, Space> = {
  hct: {
    label: 'HCT',
    lightnessLabel: 'Tone',
    top: 100,
    rim: 120,
    chromaTick: 40,
    digits: 0,
    fromLinear: hctFromLinear,
    ray: hctRay,
    rayAtTone: hctRay,
  },
  oklch: {
    label: 'OKLCH',
    lightnessLabel: 'Lightness',
    top: 1,
    rim: 0.32,
    chromaTick: 0.1,
    digits: 3,
    fromLinear: (linear) => toPolar(oklabFromLinear(linear)),
    ray: oklchRay,
    rayAtTone: oklchRayAtTone,
  },
};

const SOLID_HEIGHT = 1.5;

/** Where coordinates lie in the scene: lightness up, chroma outward, hue anticlockwise from above. */
export function positionOf({ top, rim }: Space, [lightness, chroma, hue]: Triple): Triple {
  const [height, x, depth] = fromPolar([lightness / top - 0.5, chroma / rim, hue]);
  return [x, height * SOLID_HEIGHT, -depth];
}
