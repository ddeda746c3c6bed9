import type { Swatch } from '../../../color/rgb.ts';
import { kebabCase } from '../../../lib/casing.ts';
import { recordOf } from '../../../lib/records.ts';
import { shadowColors } from '../../../theme/tokens/shadow-colors.ts';
import type { Scheme, Theme } from '../../../theme/types.ts';
import { fillSlots, lookupIn } from '../libraries/slots/fill.ts';
import type { Library } from '../libraries/slots/library.ts';

const MOVING = ['accentText', 'errorText', 'buttonText', 'controlMark', 'buttonVeil'] as const;
export const STOCK_COLORS = [...MOVING, 'shadow'] as const;
export type StockColor = (typeof STOCK_COLORS)[number];

/** The colours that an export gives to stock components in place of a role that would not do. */
export function stockColors(
  library: Library,
  theme: Theme,
  scheme: Scheme,
): Record<StockColor, Swatch> {
  const slot = lookupIn(fillSlots(library, theme, scheme.id));
  return {
    ...recordOf(MOVING, (name) => slot(kebabCase(name))),
    shadow: { hex: shadowColors(theme.shadows, scheme).key.hex },
  };
}
