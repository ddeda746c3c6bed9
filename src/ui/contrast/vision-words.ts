import type { Deficiency, Vision } from '../../color/vision-simulation.ts';
import type { ColorSet } from '../../theme/contrast/distinct.ts';

export const DEFICIENCIES: Record<Deficiency, { full: string; partial: string; cause: string }> = {
  deutan: { full: 'Deuteranopia', partial: 'Deuteranomaly', cause: 'Green cones; the commonest' },
  protan: { full: 'Protanopia', partial: 'Protanomaly', cause: 'Red cones; reds also darken' },
  tritan: { full: 'Tritanopia', partial: 'Tritanomaly', cause: 'Blue cones; rare' },
  achromat: {
    full: 'Achromatopsia',
    partial: 'Partial achromatopsia',
    cause: 'Lightness alone; very rare',
  },
};

export const visionName = ({ deficiency, severity }: Vision): string =>
  DEFICIENCIES[deficiency][severity < 1 ? 'partial' : 'full'];

export const SET_NAMES: Record<ColorSet['id'], string> = {
  status: 'Status colours',
  chart: 'Chart colours',
};
