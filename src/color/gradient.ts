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
  const errors = samples.map(({ hex, position }) => {
    const amount = (position - first.position) / (last.position - first.position);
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

/** Two equal ends may still have the whole hue wheel between them. */
const LEAST_HALVINGS = 4;

/**
 * Adds samples wherever neighbours differ much, because a channel changes quickly near the edge of
 * sRGB.
 */
function sampleBetween(
  start: SampledStop,
  end: SampledStop,
  hexAt: (position: number) => string,
  depth = 0,
): SampledStop[] {
  const isSmooth = distance(bytesFromHex(start.hex), bytesFromHex(end.hex)) <= 3 * TOLERANCE;
  if (end.position - start.position < 0.1 || (isSmooth && depth >= LEAST_HALVINGS)) return [end];
  const position = round(lerp(start.position, end.position, 0.5), 2);
  const middle = { hex: hexAt(position), position };
  return [
    ...sampleBetween(start, middle, hexAt, depth + 1),
    ...sampleBetween(middle, end, hexAt, depth + 1),
  ];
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
    const blend = blendBetween(previous.hex, stop.hex, gradient);
    const hexAt = (position: number) =>
      blend(
        EASE[gradient.easing]((position - previous.position) / (stop.position - previous.position)),
      );
    return simplify([previous, ...sampleBetween(previous, stop, hexAt)]);
  });
}

export const linearGradient = (angle: number, stops: SampledStop[], method = ''): string =>
  `linear-gradient(${angle}deg${method}, ${stops.map(({ hex, position }) => `${hex} ${position}%`).join(', ')})`;

/** Plain hex stops, which every browser and screen draws alike. */
export const gradientCss = (gradient: Gradient): string =>
  linearGradient(gradient.angle, sampleGradient(gradient));
