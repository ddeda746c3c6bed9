import { capitalise } from '../lib/casing.ts';

export const MODES = ['light', 'dark'] as const;
export type Mode = (typeof MODES)[number];

export const LEVELS = ['standard', 'medium', 'high'] as const;
export type Level = (typeof LEVELS)[number];

export const SCHEMES = {
  light: { mode: 'light', level: 'standard', label: 'Light' },
  lightMedium: { mode: 'light', level: 'medium', label: 'Light, medium contrast' },
  lightHigh: { mode: 'light', level: 'high', label: 'Light, high contrast' },
  dark: { mode: 'dark', level: 'standard', label: 'Dark' },
  darkMedium: { mode: 'dark', level: 'medium', label: 'Dark, medium contrast' },
  darkHigh: { mode: 'dark', level: 'high', label: 'Dark, high contrast' },
} as const satisfies Record<string, { mode: Mode; level: Level; label: string }>;
export type SchemeId = keyof typeof SCHEMES;
export const SCHEME_IDS = Object.keys(SCHEMES) as SchemeId[];

export const schemeId = (mode: Mode, level: Level): SchemeId =>
  level === 'standard' ? mode : `${mode}${capitalise(level)}`;

/** The accents that also have fixed roles. */
export const BRAND_ACCENTS = ['primary', 'secondary', 'tertiary'] as const;
export type BrandAccent = (typeof BRAND_ACCENTS)[number];

export const ACCENTS = [...BRAND_ACCENTS, 'error'] as const;
export type Accent = (typeof ACCENTS)[number];

export const CORE_PALETTES = [...ACCENTS, 'neutral', 'neutralVariant'] as const;
export type CorePalette = (typeof CORE_PALETTES)[number];

export const STATUSES = ['success', 'warning', 'info'] as const;
export type Status = (typeof STATUSES)[number];

export const SURFACES = [
  'surfaceDim',
  'surface',
  'surfaceBright',
  'surfaceContainerLowest',
  'surfaceContainerLow',
  'surfaceContainer',
  'surfaceContainerHigh',
  'surfaceContainerHighest',
] as const;

/** Names the built-in families' roles once. A build asks for them thousands of times. */
function remembered<Namer extends (id: string) => unknown>(namer: Namer): Namer {
  const known = new Map([...ACCENTS, ...STATUSES].map((id) => [id as string, namer(id)]));
  return ((id) => known.get(id) ?? namer(id)) as Namer;
}

/** The four roles of an accent, status or custom colour: main, on main, container, on container. */
export const familyRoles = remembered(
  <Id extends string>(id: Id) =>
    [id, `on${capitalise(id)}`, `${id}Container`, `on${capitalise(id)}Container`] as const,
);

export const fixedRoles = remembered(
  <Id extends string>(id: Id) =>
    [
      `${id}Fixed`,
      `${id}FixedDim`,
      `on${capitalise(id)}Fixed`,
      `on${capitalise(id)}FixedVariant`,
    ] as const,
);

/** A family's companion that is always readable as text on the surfaces. */
export const textRole = remembered(<Id extends string>(id: Id) => `${id}Text` as const);

/** A family's fill when hovered and pressed, its container when hovered, and its fill's edge. */
export const stateRoles = remembered(
  <Id extends string>(id: Id) =>
    [`${id}Hover`, `${id}Pressed`, `${id}ContainerHover`, `${id}Border`] as const,
);

/** Material's 49 roles. */
export const MATERIAL_ROLES = [
  ...ACCENTS.flatMap((accent) => familyRoles(accent)),
  ...BRAND_ACCENTS.flatMap((accent) => fixedRoles(accent)),
  ...SURFACES,
  'onSurface',
  'surfaceVariant',
  'onSurfaceVariant',
  'surfaceTint',
  'background',
  'onBackground',
  'outline',
  'outlineVariant',
  'inverseSurface',
  'inverseOnSurface',
  'inversePrimary',
  'shadow',
  'scrim',
] as const;
export type MaterialRole = (typeof MATERIAL_ROLES)[number];

/** Present only under the 2025 rules. */
export const DIM_ROLES = ACCENTS.map((accent) => `${accent}Dim` as const);

/** Everything that text sits on: the eight surfaces, the page and dialogs. */
export const TEXT_BACKDROPS = [...SURFACES, 'background', 'dialog'] as const;

export const MOST_CHART_COLORS = 12;
export const chartRoles = (count: number): string[] =>
  Array.from({ length: count }, (_, index) => `chart${index + 1}`);

/** Every role that a theme with these status and custom colours can have. */
export const possibleRoles = (extraFamilies: readonly string[]): string[] => [
  ...MATERIAL_ROLES,
  ...DIM_ROLES,
  'dialog',
  ...ACCENTS.flatMap((id) => [textRole(id), ...stateRoles(id)]),
  ...extraFamilies.flatMap((id) => [...familyRoles(id), textRole(id), ...stateRoles(id)]),
  ...chartRoles(MOST_CHART_COLORS),
];
