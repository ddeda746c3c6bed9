import { round } from '../../color/math.ts';
import { keysOf, recordOf } from '../../lib/records.ts';

/** Multiples of the one radius. At the default of 12 they give Material's shape scale. */
const CORNER_FACTORS = {
  none: 0,
  extraSmall: 1 / 3,
  small: 2 / 3,
  medium: 1,
  large: 4 / 3,
  extraLarge: 7 / 3,
};

/** The components' corners, as multiples of the one radius. */
const PROPORTIONS = {
  // A button is 40 px high, so that at the default radius it is Material's pill.
  material: {
    button: 5 / 3,
    field: CORNER_FACTORS.extraSmall,
    chip: CORNER_FACTORS.small,
    card: CORNER_FACTORS.medium,
    menu: CORNER_FACTORS.extraSmall,
    fab: CORNER_FACTORS.large,
    dialog: CORNER_FACTORS.extraLarge,
  },
  // As on most websites, a button matches the field beside it.
  even: { button: 2 / 3, field: 2 / 3, chip: 1 / 2, card: 1, menu: 5 / 6, fab: 1, dialog: 4 / 3 },
};

export type CornerStyle = keyof typeof PROPORTIONS;
export const CORNER_STYLES = keysOf(PROPORTIONS);

export type Corner = keyof typeof CORNER_FACTORS | 'full';
export type ShapedComponent = keyof typeof PROPORTIONS.material;
export const SHAPED_COMPONENTS = keysOf(PROPORTIONS.material);

/** Corner radii in px. */
export interface Shape {
  corners: Record<Corner, number>;
  components: Record<ShapedComponent, number>;
}

export function buildShape(
  radius: number,
  overrides: Partial<Record<ShapedComponent, number>>,
  style: CornerStyle,
): Shape {
  const corners = recordOf(keysOf(CORNER_FACTORS), (key) => round(radius * CORNER_FACTORS[key]));
  return {
    corners: { ...corners, full: 9999 },
    components: recordOf(
      SHAPED_COMPONENTS,
      (key) => overrides[key] ?? round(radius * PROPORTIONS[style][key]),
    ),
  };
}
