import { linearGradient, sampleGradient, type SampledStop } from '../../color/gradient.ts';
import { swatchFromText } from '../../color/parse.ts';
import type { Identified } from '../identifiers.ts';
import type { SavedGradient, SavedScale } from '../settings/lab-fields.ts';

export interface ThemeScale {
  id: string;
  /** A user's text. */
  name: string;
  steps: { label: number; hex: string }[];
}

export interface ThemeGradient {
  id: string;
  /** A user's text. */
  name: string;
  angle: number;
  /** A complete `linear-gradient()`. */
  css: string;
  /** For tools that interpolate in sRGB only. Positions are percentages. */
  stops: SampledStop[];
}

export const buildScale = ({ id, name, steps }: Identified<SavedScale>): ThemeScale => ({
  id,
  name,
  steps: steps.map(({ label, color }) => ({ label, hex: swatchFromText(color).hex })),
});

export function buildGradient(gradient: Identified<SavedGradient>): ThemeGradient {
  const { id, name, angle } = gradient;
  const stops = sampleGradient(gradient);
  return { id, name, angle, css: linearGradient(angle, stops), stops };
}
