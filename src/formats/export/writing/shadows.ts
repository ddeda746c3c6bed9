import { recordOf } from '../../../lib/records.ts';
import { CARD_STYLES } from '../../../theme/tokens/components.ts';
import { paintedLayers, type PaintedLayer } from '../../../theme/tokens/shadow-colors.ts';
import { ELEVATIONS, type Elevation } from '../../../theme/tokens/shadows.ts';
import type { Scheme, Theme } from '../../../theme/types.ts';

/** The layers that show in a scheme, for each level and for a card. */
export function namedShadows(
  { shadows, settings }: Theme,
  scheme: Scheme,
): Record<Elevation | 'card', PaintedLayer[]> {
  const levels = recordOf(ELEVATIONS, (level) => paintedLayers(shadows, scheme, level));
  return { ...levels, card: levels[CARD_STYLES[settings.cards].elevation] };
}

const CLEAR: PaintedLayer = {
  part: 'key',
  x: 0,
  y: 0,
  blur: 0,
  spread: 0,
  inset: false,
  hex: '#000000',
  opacity: 0,
};

/** For formats in which a shadow must have a layer. */
export const someLayers = (layers: PaintedLayer[]): PaintedLayer[] =>
  layers.length > 0 ? layers : [CLEAR];
