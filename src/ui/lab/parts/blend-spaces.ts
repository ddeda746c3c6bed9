import type { Gradient } from '../../../color/gradient.ts';

export const BLEND_SPACES: Record<
  Gradient['space'],
  { label: string; note: string; hasHue: boolean }
> = {
  oklch: { label: 'OKLCH', note: 'Even and vivid', hasHue: true },
  oklab: { label: 'OKLab', note: 'Even and direct', hasHue: false },
  lch: { label: 'LCH', note: 'Vivid; blues drift', hasHue: true },
  lab: { label: 'Lab', note: 'Direct; blues drift', hasHue: false },
  hsl: { label: 'HSL', note: 'Bright bands', hasHue: true },
  srgb: { label: 'sRGB', note: 'Dull middle', hasHue: false },
  'srgb-linear': { label: 'Linear RGB', note: 'As light mixes', hasHue: false },
};
