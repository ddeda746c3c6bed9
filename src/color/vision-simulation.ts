import { LUMINANCE_WEIGHTS } from './contrast.ts';
import { clamp, lerp, mapTriple, multiply, type Matrix } from './math.ts';
import { hexFromLinear, linearFromHex } from './rgb.ts';
import { ANOMALIES } from './vision-anomalies.ts';
import { DICHROMACIES } from './vision.ts';

export type Deficiency = keyof typeof DICHROMACIES | 'achromat';

export interface Vision {
  deficiency: Deficiency;
  /** From 0, which is full colour vision, to 1. */
  severity: number;
}

const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** Matrices at even steps of severity. The model has no achromat, who sees luminance alone. */
function stepsOf(deficiency: Deficiency): number[][] {
  const { srgb } = LUMINANCE_WEIGHTS;
  if (deficiency === 'achromat') return [IDENTITY, [...srgb, ...srgb, ...srgb]];
  return [IDENTITY, ...ANOMALIES[deficiency], DICHROMACIES[deficiency].flat()];
}

/** For linear light. A severity between two steps takes a weighted mean of them. */
export function visionMatrix({ deficiency, severity }: Vision): Matrix {
  const steps = stepsOf(deficiency);
  const place = clamp(severity, 0, 1) * (steps.length - 1);
  const [below, above] = [steps[Math.floor(place)], steps[Math.ceil(place)]];
  const row = (start: number) =>
    mapTriple([start, start + 1, start + 2], (at) =>
      lerp(below?.[at] ?? 0, above?.[at] ?? 0, place % 1),
    );
  return [row(0), row(3), row(6)];
}

/** How a colour looks with a deficiency, shown to someone without one. */
export const simulate = (hex: string, vision: Vision): string =>
  hexFromLinear(multiply(visionMatrix(vision), linearFromHex(hex)));
