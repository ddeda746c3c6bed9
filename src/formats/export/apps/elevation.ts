import { round } from '../../../color/math.ts';
import { mapValues } from '../../../lib/records.ts';
import { CARD_STYLES } from '../../../theme/tokens/components.ts';
import type { PaintedLayer } from '../../../theme/tokens/shadow-colors.ts';
import type { Elevation } from '../../../theme/tokens/shadows.ts';
import type { Scheme, Theme } from '../../../theme/types.ts';
import { namedShadows } from '../writing/shadows.ts';

/** Material's height for each level, in dp. Stock components draw their own shadow from it. */
const HEIGHTS: Record<Elevation, number> = {
  level0: 0,
  level1: 1,
  level2: 3,
  level3: 6,
  level4: 8,
  level5: 12,
};

export const heightsOf = ({ settings }: Theme): Record<string, number> =>
  mapValues({ ...HEIGHTS, card: HEIGHTS[CARD_STYLES[settings.cards].elevation] }, (dp) =>
    settings.shadows === 'none' ? 0 : dp,
  );

/** CSS blurs by a sigma of half its length, and Skia by 0.57735 of its radius and a half more. */
const blurRadius = (cssBlur: number) => round(Math.max(0, (cssBlur / 2 - 0.5) / 0.57735), 1);

/** A scheme's shadows for Flutter and Compose, which have no inner layer among the others. */
export const castShadows = (theme: Theme, scheme: Scheme): Record<string, PaintedLayer[]> =>
  mapValues(namedShadows(theme, scheme), (layers) =>
    layers
      .filter(({ inset }) => !inset)
      .map((layer) => ({ ...layer, blur: blurRadius(layer.blur) })),
  );
