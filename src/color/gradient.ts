import { range, sRGB, to, toGamutCSS } from 'colorjs.io/fn';
import { lerp, round } from './math.ts';
import { coordsOf, parseColor } from './parse.ts';
import { hexFromRgb } from './rgb.ts';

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

const SAMPLES_PER_SEGMENT = 8;

/** The gradient as sRGB stops, for tools that interpolate in sRGB only. */
export function sampleGradient({ stops, space, hue, easing }: Gradient): SampledStop[] {
  const sorted = stops.toSorted((a, b) => a.position - b.position);
  return sorted.flatMap((stop, index) => {
    const previous = sorted[index - 1];
    const end = parseColor(stop.color);
    if (!previous) return [{ hex: end.hex, position: stop.position }];
    const colorAt = range(parseColor(previous.color).color, end.color, { space, hue });
    return Array.from({ length: SAMPLES_PER_SEGMENT }, (_, step) => {
      const t = (step + 1) / SAMPLES_PER_SEGMENT;
      const mapped = toGamutCSS(colorAt(EASE[easing](t)), { space: sRGB });
      return {
        hex: hexFromRgb(coordsOf(to(mapped, sRGB))),
        position: round(lerp(previous.position, stop.position, t), 2),
      };
    });
  });
}

export function gradientCss(gradient: Gradient): string {
  const stops = sampleGradient(gradient).map(({ hex, position }) => `${hex} ${position}%`);
  return `linear-gradient(${gradient.angle}deg, ${stops.join(', ')})`;
}
