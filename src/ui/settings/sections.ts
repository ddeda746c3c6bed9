import { lazy, type ComponentType } from 'react';
import { CORE_PALETTES, SCHEME_IDS, STATUSES } from '../../theme/roles.ts';
import { pinsKey } from '../../theme/settings/pins.ts';
import { darkSeedKey, type SettingKey } from '../../theme/settings/schema.ts';
import { FONT_KEYS } from '../fonts/font-families.ts';
import { PageControls } from './brand/PageControls.tsx';
import type { SectionId } from './panel-store.ts';
import { StylePicker } from './style/StylePicker.tsx';
import { PageSummary, ShapeSummary, StyleSummary, TypeSummary } from './summaries.tsx';

export type SectionSpec = {
  id: SectionId;
  title: string;
  /** Shown while the section is folded. Without one, it counts its changed settings. */
  Summary?: ComponentType<{ section: SectionSpec }>;
  /** Its content can show before the first theme is built, so the first screen does not jump. */
  needsNoTheme?: true;
} & ({ Content: ComponentType; settings: readonly SettingKey[] } | { parts: SectionSpec[] });

export const settingsIn = (section: SectionSpec): readonly SettingKey[] =>
  'parts' in section ? section.parts.flatMap(settingsIn) : section.settings;

const ADVANCED: SectionSpec[] = [
  {
    id: 'guard',
    title: 'Contrast and guard',
    Content: lazy(() => import('./advanced/GuardSection.tsx')),
    settings: ['contrast', 'guard'],
  },
  {
    id: 'seeds',
    title: 'More seeds',
    Content: lazy(() => import('./advanced/SeedsSection.tsx')),
    settings: ['neutral', 'neutralVariant', ...CORE_PALETTES.map(darkSeedKey)],
  },
  {
    id: 'styleOptions',
    title: 'Style options',
    Content: lazy(() => import('./advanced/StyleOptionsSection.tsx')),
    settings: [
      'spec',
      'gamut',
      'greys',
      'strongText',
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
    id: 'surfaces',
    title: 'Surfaces',
    Content: lazy(() => import('./advanced/SurfacesSection.tsx')),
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
    id: 'chroma',
    title: 'Hue and chroma',
    Content: lazy(() => import('./advanced/ChromaSection.tsx')),
    settings: ['swap', 'hueShift', 'saturation', 'chroma'],
  },
  {
    id: 'pins',
    title: 'Tones and pins',
    Content: lazy(() => import('./advanced/PinsSection.tsx')),
    settings: SCHEME_IDS.map(pinsKey),
  },
];

/** What follows the brand colours, in a designer's order. A folded section's code loads on opening. */
export const SECTIONS: SectionSpec[] = [
  {
    id: 'page',
    title: 'Page',
    Content: PageControls,
    needsNoTheme: true,
    Summary: PageSummary,
    settings: ['lightPage', 'darkPage', 'greyTint'],
  },
  {
    id: 'style',
    title: 'Style',
    Content: StylePicker,
    needsNoTheme: true,
    Summary: StyleSummary,
    settings: ['style'],
  },
  {
    id: 'type',
    title: 'Type',
    Content: lazy(() => import('./type/TypeSection.tsx')),
    Summary: TypeSummary,
    settings: [...FONT_KEYS, 'headingWeight', 'headingTracking', 'bodyTracking', 'typeScale'],
  },
  {
    id: 'shape',
    title: 'Shape and shadow',
    Content: lazy(() => import('./shape/ShapeSection.tsx')),
    Summary: ShapeSummary,
    settings: [
      'radius',
      'corners',
      'cards',
      'borderWidth',
      'shadows',
      'shadowStrength',
      'shadowTint',
    ],
  },
  {
    id: 'components',
    title: 'Spacing and components',
    Content: lazy(() => import('./shape/ComponentsSection.tsx')),
    settings: ['spacing', 'density', 'appBar', 'components', 'stateStrength', 'radii'],
  },
  {
    id: 'moreColors',
    title: 'More colours',
    Content: lazy(() => import('./colors/MoreColorsSection.tsx')),
    settings: ['error', 'exactError', ...STATUSES, 'custom', 'charts'],
  },
  { id: 'advanced', title: 'Advanced', parts: ADVANCED },
];
