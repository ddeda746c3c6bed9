import { HSL, HSV, LCH, type ColorSpace } from 'colorjs.io/fn';
import { clippedHex, colorIn, coordsIn, rgbOf } from './convert.ts';
import { hexFromOklch } from './fit-chroma.ts';
import { hctOf, hexFromHct } from './hct.ts';
import { largestFitting } from './largest-fitting.ts';
import { clamp, wrapHue, type Triple } from './math.ts';
import { fitsGamut, oklchOf } from './oklab.ts';
import { sortedBy } from './ranking.ts';

/** Every space as hue, colourfulness, and lightness from 0 to 100. */
interface Wheel {
  label: string;
  read(hex: string): Triple;
  write(position: Triple): string;
}

const cylinder = (space: ColorSpace): Wheel => ({
  label: space.name,
  read: (hex) => coordsIn(space, hex),
  write: (position) => clippedHex(colorIn(space, position)),
});

export const WHEELS = {
  oklch: {
    label: 'OKLCH',
    read(hex) {
      const [lightness, chroma, hue] = oklchOf({ hex });
      return [hue, chroma, lightness * 100];
    },
    write: ([hue, chroma, lightness]) => hexFromOklch([lightness / 100, chroma, hue]),
  },
  hct: {
    label: 'HCT',
    read(hex) {
      const { hue, chroma, tone } = hctOf(hex);
      return [hue, chroma, tone];
    },
    write: (position) => hexFromHct(...position),
  },
  lch: {
    label: 'LCH',
    read(hex) {
      const [lightness, chroma, hue] = coordsIn(LCH, hex);
      return [hue, chroma, lightness];
    },
    write([hue, chroma, lightness]) {
      const at = (tried: number) => colorIn(LCH, [lightness, tried, hue]);
      return clippedHex(at(largestFitting(chroma, (tried) => fitsGamut(rgbOf(at(tried)), 1e-3))));
    },
  },
  hsl: cylinder(HSL),
  hsv: cylinder(HSV),
} satisfies Record<string, Wheel>;

export type WheelId = keyof typeof WHEELS;

export interface Harmony {
  label: string;
  /** Each colour after the base lies at `fixed + times × angle` degrees from it. */
  arms: [fixed: number, times: number][];
  angle?: { initial: number; min: number; max: number };
}

const harmony = (
  label: string,
  [min, initial, max]: Triple,
  ...arms: Harmony['arms']
): Harmony => ({
  label,
  arms,
  angle: { min, initial, max },
});

const MONOCHROMATIC: Harmony = { label: 'Monochromatic', arms: [] };

export const HARMONIES = {
  complementary: harmony('Complementary', [120, 180, 240], [0, 1]),
  analogous: harmony('Analogous', [5, 30, 90], [0, -1], [0, 1]),
  triadic: harmony('Triadic', [90, 120, 150], [0, -1], [0, 1]),
  split: harmony('Split', [5, 30, 90], [180, -1], [180, 1]),
  'double-split': harmony('Double split', [5, 30, 80], [0, -1], [180, -1], [180, 1], [0, 1]),
  square: harmony('Square', [60, 90, 110], [0, 1], [0, 2], [0, 3]),
  rectangle: harmony('Rectangle', [10, 60, 170], [0, 1], [180, 0], [180, 1]),
  monochromatic: MONOCHROMATIC,
};

export type HarmonyId = keyof typeof HARMONIES;

export interface HarmonyChoice {
  kind: HarmonyId;
  wheel: WheelId;
  /** Null for the harmony's usual angle. */
  angle: number | null;
  /**
   * Degrees that the base is turned. The base itself is not changed, or it would lose chroma at
   * each hue that sRGB holds less of.
   */
  turn: number;
}

export const angleOf = ({ kind, angle }: Pick<HarmonyChoice, 'kind' | 'angle'>): number =>
  angle ?? HARMONIES[kind].angle?.initial ?? 0;

/** Each handle's distance from the base in degrees, starting with the base's 0. */
export const offsetsOf = (choice: Pick<HarmonyChoice, 'kind' | 'angle'>): number[] => [
  0,
  ...HARMONIES[choice.kind].arms.map(([fixed, times]) => fixed + times * angleOf(choice)),
];

const MONOCHROME_LIGHTNESS = [26, 42, 58, 74, 90];

/** The base, then its partners. */
export function harmonyColors(base: string, choice: HarmonyChoice): string[] {
  const { read, write } = WHEELS[choice.wheel];
  const [ownHue, chroma, lightness] = read(base);
  const hue = ownHue + choice.turn;
  const colors = offsetsOf(choice).map((offset) =>
    offset === 0 && choice.turn === 0 ? base : write([wrapHue(hue + offset), chroma, lightness]),
  );
  if (choice.kind !== 'monochromatic') return colors;
  const [nearest] = sortedBy(MONOCHROME_LIGHTNESS, (level) => Math.abs(level - lightness));
  const others = MONOCHROME_LIGHTNESS.filter((level) => level !== nearest);
  return [...colors, ...others.map((level) => write([wrapHue(hue), chroma, level]))];
}

/** The two colours that suit secondary and tertiary. With one partner, a quieter base is the first. */
export function accentsOf(colors: string[]): { secondary: string; tertiary: string } {
  const [base = '#000000', first = base, second, third] = colors;
  if (second) return { secondary: first, tertiary: third ?? second };
  const [lightness, chroma, hue] = oklchOf({ hex: base });
  return { secondary: hexFromOklch([lightness, chroma * 0.4, hue]), tertiary: first };
}

/**
 * The result of moving a handle. One whose place depends on the angle changes the angle, and any
 * other turns the whole harmony.
 */
export function moveHandle(choice: HarmonyChoice, handle: number, degrees: number): HarmonyChoice {
  const { arms, angle } = HARMONIES[choice.kind];
  const times = arms[handle - 1]?.[1];
  if (!times || !angle) return { ...choice, turn: wrapHue(choice.turn + degrees) };
  return { ...choice, angle: clamp(angleOf(choice) + degrees / times, angle.min, angle.max) };
}
