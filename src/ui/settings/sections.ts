import { lazy } from 'react';
import { CORE_PALETTES, SCHEME_IDS, STATUSES } from '../../theme/roles.ts';
import { pinsKey } from '../../theme/settings/pins.ts';
import { darkSeedKey } from '../../theme/settings/schema.ts';
import type { SectionProps } from './Section.tsx';

export const SECTIONS: SectionProps[] = [
  {
    title: 'More seeds',
    Content: lazy(() => import('./SeedsSection.tsx')),
    settings: [
      ...CORE_PALETTES.slice(1),
      ...CORE_PALETTES.map(darkSeedKey),
      'exactSecondary',
      'exactTertiary',
      'exactError',
    ],
  },
  {
    title: 'Style options',
    Content: lazy(() => import('./StyleOptionsSection.tsx')),
    settings: [
      'spec',
      'gamut',
      'greys',
      'deepOnContainer',
      'modifiers',
      'secondaryFactor',
      'tertiaryRotation',
      'neutralChroma',
      'neutralVariantChroma',
      'hueDrift',
    ],
  },
  {
    title: 'Contrast and guard',
    Content: lazy(() => import('./GuardSection.tsx')),
    settings: ['contrast', 'guard'],
  },
  {
    title: 'Surfaces',
    Content: lazy(() => import('./SurfacesSection.tsx')),
    settings: [
      'lightBlend',
      'lightBlendMode',
      'darkBlend',
      'darkBlendMode',
      'trueBlack',
      'pureWhite',
    ],
  },
  {
    title: 'Hue and chroma',
    Content: lazy(() => import('./ChromaSection.tsx')),
    settings: ['swap', 'hueShift', 'saturation', 'chroma'],
  },
  {
    title: 'Tones and pins',
    Content: lazy(() => import('./PinsSection.tsx')),
    settings: SCHEME_IDS.map(pinsKey),
  },
  {
    title: 'More colours',
    Content: lazy(() => import('./MoreColorsSection.tsx')),
    settings: [...STATUSES, 'custom', 'charts'],
  },
  {
    title: 'Shape and components',
    Content: lazy(() => import('./ShapeSection.tsx')),
    settings: ['radius', 'radii', 'density', 'appBar', 'components'],
  },
  {
    title: 'Type',
    Content: lazy(() => import('./TypeSection.tsx')),
    settings: ['headingFont', 'bodyFont', 'typeScale'],
  },
];
