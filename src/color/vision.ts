// Machado, Oliveira and Fernandes, "A Physiologically-based Model for Simulation of Color Vision
// Deficiency" (2009): the matrices for severity 1. They apply to linear light.
import { clamp, mapTriple, multiply, type Matrix, type Triple } from './math.ts';
import { oklabFromLinear } from './oklab.ts';
import { linearFromHex } from './rgb.ts';

export const DICHROMACIES = {
  protan: [
    [0.152286, 1.052583, -0.204868],
    [0.114503, 0.786281, 0.099216],
    [-0.003882, -0.048116, 1.051998],
  ],
  deutan: [
    [0.367322, 0.860646, -0.227968],
    [0.280085, 0.672501, 0.047413],
    [-0.01182, 0.04294, 0.968881],
  ],
  tritan: [
    [1.255528, -0.076749, -0.178779],
    [-0.078411, 0.930809, 0.147602],
    [0.004733, 0.691367, 0.3039],
  ],
} as const satisfies Record<string, Matrix>;

/** A colour in OKLab with full colour vision, and then with each dichromacy. */
export function appearances(hex: string): Triple[] {
  const linear = linearFromHex(hex);
  const simulated = Object.values(DICHROMACIES).map((matrix) =>
    mapTriple(multiply(matrix, linear), (channel) => clamp(channel, 0, 1)),
  );
  return [linear, ...simulated].map((seen) => oklabFromLinear(seen));
}
