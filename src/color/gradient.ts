import { range } from 'colorjs.io/fn';
import { clippedHex, colorOf } from './convert.ts';
import { distance, lerp, mapTriple, round } from './math.ts';
import { swatchFromText } from './parse.ts';
import { bytesFromHex } from './rgb.ts';

export const GRADIENT_SPACES = [
  'oklch',
  'oklab',
  'lch',
  'lab',
  'hsl',
  'srgb',
  'srgb-linear',
] as const;
export const HUE_DIRECTIONS = ['shorter', 'longer', 'increasing', 'decreasing'] as const;
export const EASINGS = ['linear', 'ease-in', 'ease-out', 'ease-in-out'] as const;

export interface Gradient {
  angle: number;
  space: (typeof GRADIENT_SPACES)[number];
  hue: (typeof HUE_DIRECTIONS)[number];
  easing: (typeof EASINGS)[number];
  /** Positions are percentages. */
  stops: { color: string; position: number }[];
}

export interface SampledStop {
  hex: string;
  position: number;
}

const EASE: Record<Gradient['easing'], (t: number) => number> = {
  linear: (t) => t,
  'ease-in': (t) => t * t,
  'ease-out': (t) => t * (2 - t),
  'ease-in-out': (t) => t * t * (3 - 2 * t),
};

type Blending = Pick<Gradient, 'space' | 'hue'>;

/** The colours between two, as browsers draw them: what leaves sRGB on the way is clipped. */
export function blendBetween(from: string, towards: string, { space, hue }: Blending) {
  const colorAt = range(colorOf(from), colorOf(towards), { space, hue });
  return (amount: number): string => clippedHex(colorAt(amount));
}

/** How far a straight sRGB line may stray from the true colours, in 8-bit steps. */
const TOLERANCE = 2;

/** Douglas and Peucker's simplification: the samples after the first that the line needs. */
function simplify(samples: SampledStop[]): SampledStop[] {
  const [first, last] = [samples[0], samples.at(-1)];
  if (!first || !last) return [];
  const [from, towards] = [bytesFromHex(first.hex), bytesFromHex(last.hex)];
  const errors = samples.map(({ hex }, index) => {
    const amount = index / (samples.length - 1);
    return distance(
      bytesFromHex(hex),
      mapTriple(from, (byte, i) => lerp(byte, towards[i], amount)),
    );
  });
  const worst = Math.max(...errors);
  if (worst <= TOLERANCE) return [last];
  const split = errors.indexOf(worst);
  return [...simplify(samples.slice(0, split + 1)), ...simplify(samples.slice(split))];
}

/** The gradient's own stops, opaque, in sRGB and in order. */
export const orderedStops = ({ stops }: Pick<Gradient, 'stops'>): SampledStop[] =>
  stops
    .map(({ color, position }) => ({ hex: swatchFromText(color).hex, position }))
    .toSorted((a, b) => a.position - b.position);

/** The gradient as few sRGB stops as draw it, for tools that interpolate in sRGB only. */
export function sampleGradient(gradient: Gradient): SampledStop[] {
  return orderedStops(gradient).flatMap((stop, index, stops) => {
    const previous = stops[index - 1];
    if (!previous || previous.position === stop.position) return [stop];
    const hexAt = blendBetween(previous.hex, stop.hex, gradient);
    const count = Math.max(20, Math.round(2 * (stop.position - previous.position)));
    const samples = Array.from({ length: count + 1 }, (_, step) => ({
      hex: hexAt(EASE[gradient.easing](step / count)),
      position: round(lerp(previous.position, stop.position, step / count), 2),
    }));
    return simplify(samples);
  });
}

export const linearGradient = (angle: number, stops: SampledStop[]): string =>
  `linear-gradient(${angle}deg, ${stops.map(({ hex, position }) => `${hex} ${position}%`).join(', ')})`;

/** Plain hex stops, which every browser and screen draws alike. */
export const gradientCss = (gradient: Gradient): string =>
  linearGradient(gradient.angle, sampleGradient(gradient));
