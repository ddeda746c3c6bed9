// A shadow has the same layers in light and dark, and only their colours differ. So it fits CSS's
// `light-dark()`, and tools that give a mode to colours alone.
import { round } from '../../color/math.ts';
import { keysOf, recordOf } from '../../lib/records.ts';
import { MODES, type Mode } from '../roles.ts';

/** Level 0 is flat. Then come a button, a raised card, a menu, a dialog, and what floats above all. */
export const ELEVATIONS = ['level0', 'level1', 'level2', 'level3', 'level4', 'level5'] as const;
export type Elevation = (typeof ELEVATIONS)[number];

/**
 * `key` is the tight shadow at an edge and `ambient` the wide one. A dark page hides both, so there
 * `highlight` lights the top edge from inside.
 */
export const SHADOW_PARTS = ['key', 'ambient', 'highlight'] as const;
export type ShadowPart = (typeof SHADOW_PARTS)[number];

/** Lengths in px. */
export interface ShadowLayer {
  part: ShadowPart;
  x: number;
  y: number;
  blur: number;
  spread: number;
  inset: boolean;
}

export interface Shadows {
  levels: Record<Elevation, ShadowLayer[]>;
  opacities: Record<Mode, Record<ShadowPart, number>>;
  /** Whether the shadows take the brand's hue in place of the `shadow` role. */
  tinted: boolean;
}

const layerOf =
  (part: ShadowPart) =>
  (y: number, blur: number, spread = 0): ShadowLayer => ({
    part,
    x: 0,
    y,
    blur,
    spread,
    inset: part === 'highlight',
  });
const key = layerOf('key');
const ambient = layerOf('ambient');
const highlight = layerOf('highlight');

interface Recipe extends Record<Mode, Record<ShadowPart, number>> {
  /** The layers of levels 1 to 5. */
  levels: ShadowLayer[][];
}

const UNSEEN = { key: 0, ambient: 0, highlight: 0 };

const RECIPES = {
  none: { levels: [], light: UNSEEN, dark: UNSEEN },
  crisp: {
    levels: [
      [key(1, 1)],
      [key(0, 1), key(1, 1), ambient(2, 2)],
      [key(0, 1), key(2, 2), ambient(4, 6, -1)],
      [key(0, 1), key(3, 3), ambient(8, 10, -2)],
      [key(0, 1), key(4, 4), ambient(12, 16, -3)],
    ],
    light: { key: 0.14, ambient: 0.08, highlight: 0 },
    dark: { key: 0.6, ambient: 0.4, highlight: 0.08 },
  },
  soft: {
    levels: [
      [key(0, 1), key(1, 2)],
      [key(0, 2), ambient(4, 12, -2)],
      [key(0, 2), key(1, 3), ambient(10, 24, -4)],
      [key(0, 2), key(2, 6), ambient(20, 40, -8)],
      [key(0, 2), key(4, 10), ambient(32, 64, -12)],
    ],
    light: { key: 0.08, ambient: 0.1, highlight: 0 },
    dark: { key: 0.4, ambient: 0.5, highlight: 0.05 },
  },
  deep: {
    levels: [
      [key(1, 2), ambient(3, 6, -2)],
      [key(0, 2), key(3, 6, -1), ambient(14, 24, -10)],
      [key(0, 2), key(6, 12, -2), ambient(24, 40, -12)],
      [key(0, 2), key(10, 20, -4), ambient(36, 60, -14)],
      [key(0, 2), key(16, 32, -6), ambient(50, 90, -18)],
    ],
    light: { key: 0.11, ambient: 0.26, highlight: 0 },
    dark: { key: 0.5, ambient: 0.8, highlight: 0.09 },
  },
  // Material shows height in dark mode by a lighter surface, so its shadows stay as they are.
  material: {
    levels: [
      [key(1, 2), ambient(1, 4, 1)],
      [key(1, 3), ambient(4, 10, 2)],
      [key(2, 4), ambient(6, 14, 3)],
      [key(3, 5), ambient(8, 18, 4)],
      [key(4, 6), ambient(12, 24, 6)],
    ],
    light: { key: 0.16, ambient: 0.16, highlight: 0 },
    dark: { key: 0.16, ambient: 0.16, highlight: 0 },
  },
} satisfies Record<string, Recipe>;

export type ShadowStyle = keyof typeof RECIPES;
export const SHADOW_STYLES = keysOf(RECIPES);

interface ShadowChoices {
  shadows: ShadowStyle;
  shadowStrength: number;
  shadowTint: boolean;
}

export function buildShadows({ shadows, shadowStrength, shadowTint }: ShadowChoices): Shadows {
  const recipe: Recipe = RECIPES[shadows];
  const lit = recipe.dark.highlight > 0 ? [highlight(1, 0)] : [];
  return {
    levels: recordOf(ELEVATIONS, (level) => {
      const layers = recipe.levels[ELEVATIONS.indexOf(level) - 1];
      return layers ? [...layers, ...lit] : [];
    }),
    opacities: recordOf(MODES, (mode) =>
      recordOf(SHADOW_PARTS, (part) => round(Math.min(1, recipe[mode][part] * shadowStrength), 3)),
    ),
    tinted: shadowTint,
  };
}
