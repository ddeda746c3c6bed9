// The limits of the moods are the figures of muesli/gamut (MIT). Its "warm" has no limit on hue.
import { HSV, Lab_D65 } from 'colorjs.io/fn';
import { clippedHex, colorIn, coordsIn } from '../convert.ts';
import { hueDistance, lerp, type Triple } from '../math.ts';
import { deltaEOk, fromPolar, toPolar } from '../oklab.ts';
import { leastBy } from '../ranking.ts';
import { sortColors } from './sort.ts';

type Between = (min: number, max: number) => number;

interface Mood {
  label: string;
  /** A colour that is likely to be allowed. */
  draw(between: Between, base: Triple): string;
  /** Decides whether a colour is allowed, once it is rounded to a hex. */
  allows(hex: string, base: Triple): boolean;
}

const lchOf = (hex: string) => toPolar(coordsIn(Lab_D65, hex));
const hexOfLch = (lch: Triple) => clippedHex(colorIn(Lab_D65, fromPolar(lch)));
const hexOfHsv = (hsv: Triple) => clippedHex(colorIn(HSV, hsv));
const within = (value: number, min: number, max: number) => value >= min && value <= max;

/** Below this CIE chroma a base has no hue worth keeping to, and its relatives stay near grey. */
const GREY_CHROMA = 4;

function deltaE94([l1, c1, h1]: Triple, [l2, c2, h2]: Triple): number {
  const hueGap = 2 * Math.sqrt(c1 * c2) * Math.sin((hueDistance(h1, h2) * Math.PI) / 360);
  return Math.hypot(l1 - l2, (c1 - c2) / (1 + 0.045 * c1), hueGap / (1 + 0.015 * c1));
}

export const MOODS = {
  pastel: {
    label: 'Pastel',
    draw: (between) => hexOfHsv([between(0, 360), between(20, 40), between(82, 100)]),
    allows(hex) {
      const [, saturation, value] = coordsIn(HSV, hex);
      return within(saturation, 20, 40) && value >= 70;
    },
  },
  warm: {
    label: 'Warm',
    draw: (between) => hexOfLch([between(20, 50), between(10, 40), between(0, 95)]),
    allows(hex) {
      const [lightness, chroma] = lchOf(hex);
      const isWarm = hueDistance(coordsIn(HSV, hex)[0], 15) <= 45;
      return isWarm && within(lightness, 20, 50) && within(chroma, 10, 40);
    },
  },
  happy: {
    label: 'Happy',
    draw: (between) => hexOfHsv([between(0, 360), between(50, 88), between(80, 100)]),
    allows(hex) {
      const [lightness, chroma] = lchOf(hex);
      return chroma >= 30 && within(lightness, 40, 80);
    },
  },
  similar: {
    label: 'Similar hue',
    draw(between, [lightness, chroma, hue]) {
      const spread = chroma < GREY_CHROMA ? 0 : 35;
      const drawn = Math.abs(chroma + between(-spread, spread));
      return hexOfLch([lightness + between(-20, 20), drawn, hue + between(-7, 7)]);
    },
    allows(hex, base) {
      const own = lchOf(hex);
      const keepsHue = base[1] < GREY_CHROMA || hueDistance(own[2], base[2]) <= 7;
      return keepsHue && Math.abs(own[1] - base[1]) <= 35 && deltaE94(base, own) <= 20;
    },
  },
} satisfies Record<string, Mood>;

export type MoodId = keyof typeof MOODS;

/** Mulberry32, by Tommy Ettinger (public domain). */
function randomFrom(seed: number): Between {
  let state = seed;
  return (min, max) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return lerp(min, max, ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32);
  };
}

/** With more candidates the colours would spread further, and all palettes would look alike. */
const CANDIDATES = 8;
const MOST_DRAWS = 2000;

export interface PaletteRequest {
  mood: MoodId;
  count: number;
  /** The same number gives the same palette. */
  number: number;
  /** The colour that "similar" keeps close to. */
  base: string;
  /** Colours that keep their place, by index. */
  locked: Record<number, string>;
}

/** Each new colour is the one of a few candidates that lies furthest from those so far. */
export function generatePalette({ mood, count, number, base, locked }: PaletteRequest): string[] {
  const { draw, allows }: Mood = MOODS[mood];
  const [between, baseLch] = [randomFrom(number), lchOf(base)];
  const places = Array.from({ length: count }, (_, index) => locked[index]);
  const kept = places.filter((hex) => hex !== undefined);
  const fresh: string[] = [];
  while (kept.length + fresh.length < count) {
    const others = [...kept, ...fresh];
    const candidates: string[] = [];
    for (let tries = 0; candidates.length < CANDIDATES && tries < MOST_DRAWS; tries++) {
      const hex = draw(between, baseLch);
      if (allows(hex, baseLch) && !others.includes(hex)) candidates.push(hex);
    }
    const room = (hex: string) =>
      Math.min(1, ...others.map((other) => deltaEOk({ hex }, { hex: other })));
    fresh.push(leastBy(candidates, (hex) => -room(hex)));
  }
  const ordered = sortColors(fresh, mood === 'similar' ? 'lightness' : 'hue');
  return places.map((hex) => hex ?? ordered.shift() ?? base);
}
