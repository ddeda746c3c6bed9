// The two curves and the default ends are the figures of unmagic-color (MIT), which fitted them to
// Tailwind's palettes. Only 700 has more chroma here, which blue needs once it is held to sRGB.
import { OKLCH, sRGB, toGamutCSS } from 'colorjs.io/fn';
import { luminance } from '../contrast.ts';
import { clippedHex, colorIn } from '../convert.ts';
import { clamp, lerp, type Triple } from '../math.ts';
import { oklchOf } from '../oklab.ts';
import { indexOfLeast } from '../ranking.ts';
import { stepLabels, type ScaleStep } from './steps.ts';

const HEIGHTS = [1, 0.948, 0.876, 0.769, 0.622, 0.514, 0.416, 0.323, 0.234, 0.168, 0];
const CHROMA_SHARES = [0.055, 0.131, 0.247, 0.447, 0.727, 0.92, 1, 0.99, 0.767, 0.586, 0.374];

/** About the chroma of Tailwind's most vivid colours. */
const VIVID = 0.26;
/**
 * The most that the seed's chroma is multiplied by, because a faint tint says little about how
 * vivid the middle steps should be.
 */
const LARGEST_GAIN = 5;

export interface TailwindOptions {
  count: number;
  /** The index of the step that is the seed, or null for the step that it resembles most. */
  anchor: number | null;
  /** OKLCH lightness of the ends. They give way to a seed that lies near or beyond them. */
  lightest: number;
  darkest: number;
  /** From 0, the seed's chroma at every step, to 1, Tailwind's rise and fall. */
  curve: number;
  /** Degrees that the hue has turned from the seed's at each end. */
  lightDrift: number;
  darkDrift: number;
}

export const TAILWIND_DEFAULTS: TailwindOptions = {
  count: 11,
  anchor: null,
  lightest: 0.971,
  darkest: 0.27,
  curve: 1,
  lightDrift: 0,
  darkDrift: 0,
};

function sample(table: number[], index: number, count: number): number {
  const at = (index * (table.length - 1)) / (count - 1);
  return lerp(table[Math.floor(at)] ?? 0, table[Math.ceil(at)] ?? 0, at % 1);
}

/**
 * Chroma counts as well as lightness, so that a vivid light seed such as yellow is not taken for
 * the first step.
 */
function closestStep([lightness, chroma]: Triple, { count, lightest, darkest }: TailwindOptions) {
  const misses = Array.from({ length: count }, (_, index) =>
    Math.hypot(
      lightness - lerp(darkest, lightest, sample(HEIGHTS, index, count)),
      Math.max(0, chroma - VIVID * sample(CHROMA_SHARES, index, count)),
    ),
  );
  return indexOfLeast(misses);
}

function idealColor(seed: Triple, index: number, anchor: number, options: TailwindOptions): Triple {
  const [lightness, chroma, hue] = seed;
  const { count } = options;
  const [height, seedHeight] = [sample(HEIGHTS, index, count), sample(HEIGHTS, anchor, count)];
  const share = sample(CHROMA_SHARES, index, count);
  const seedShare = sample(CHROMA_SHARES, anchor, count);

  const peak = Math.min(chroma / seedShare, chroma * LARGEST_GAIN, Math.max(chroma, VIVID));
  // A seed that is light for its step, as amber is for 500, has richer tints.
  const excess = lightness - lerp(options.darkest, options.lightest, seedHeight);
  const fading = index < anchor ? clamp(1 - 2 * excess, 0.5, 1) : 1;
  const curved =
    share <= seedShare
      ? chroma * (share / seedShare) ** fading
      : lerp(chroma, peak, (share - seedShare) / (1 - seedShare));
  const stepChroma = lerp(chroma, curved, options.curve);

  if (index < anchor) {
    const room = Math.min(0.3 * (1 - seedHeight), 0.8 * (1 - lightness));
    const end = Math.max(options.lightest, lightness + room);
    const turn = options.lightDrift * (1 - index / anchor);
    return [lerp(lightness, end, (height - seedHeight) / (1 - seedHeight)), stepChroma, hue + turn];
  }
  const end = Math.min(options.darkest, lightness - Math.min(0.3 * seedHeight, 0.5 * lightness));
  const turn = (options.darkDrift * (index - anchor)) / (count - 1 - anchor);
  return [lerp(end, lightness, height / seedHeight), stepChroma, hue + turn];
}

/** CSS Color 4's mapping keeps dark blues and light ambers richer than giving up chroma alone. */
const mappedHex = (oklch: Triple) => clippedHex(toGamutCSS(colorIn(OKLCH, oklch), { space: sRGB }));

/**
 * The ideal colours, each moved as far as it takes for its hex to be lighter or darker than the one
 * before. Null if white or black comes first.
 */
function walkOutwards(seed: string, ideals: Triple[], direction: 1 | -1): string[] | null {
  const hexes: string[] = [];
  for (const [lightness, chroma, hue] of ideals) {
    const before = hexes.at(-1) ?? seed;
    const isPast = (hex: string) =>
      direction * (luminance(hex) - luminance(before)) > 0 &&
      direction * (oklchOf({ hex })[0] - oklchOf({ hex: before })[0]) > 0;
    let tried = lightness;
    while (!isPast(mappedHex([tried, chroma, hue]))) {
      if (direction > 0 ? tried >= 1 : tried <= 0) return null;
      tried += direction * 0.002;
    }
    hexes.push(mappedHex([tried, chroma, hue]));
  }
  return hexes;
}

function colorsAround(hex: string, anchor: number, options: TailwindOptions): string[] {
  const seed = oklchOf({ hex });
  const side = (length: number, step: number) =>
    Array.from({ length }, (_, away) =>
      idealColor(seed, anchor + step * (away + 1), anchor, options),
    );
  const tints = walkOutwards(hex, side(anchor, -1), 1);
  const shades = walkOutwards(hex, side(options.count - 1 - anchor, 1), -1);
  if (tints && shades) return [...tints.toReversed(), hex, ...shades];
  // Only the side towards the nearer of white and black can be short of colours.
  return colorsAround(hex, anchor + (tints ? 1 : -1), options);
}

/**
 * A scale from light to dark in which every step is darker than the last and one is the seed. A
 * seed with too few colours beyond it, such as white at 500, takes the nearest step that has room.
 */
export function tailwindScale(hex: string, given: Partial<TailwindOptions> = {}): ScaleStep[] {
  const options = { ...TAILWIND_DEFAULTS, ...given };
  const labels = stepLabels(options.count);
  const anchor = options.anchor ?? closestStep(oklchOf({ hex }), options);
  const colors = colorsAround(hex, Math.min(anchor, labels.length - 1), options);
  return labels.map((label, index) => ({ label, hex: colors[index] ?? hex }));
}
