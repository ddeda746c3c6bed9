// The limits are the figures of elixir-image/color (Apache-2.0).
import { wrapHue, type Triple } from '../math.ts';
import { oklchOf } from '../oklab.ts';
import { sortedBy } from '../ranking.ts';

export type SortOrder = 'hue' | 'stepped' | 'lightness';

const GREY_CHROMA = 0.02;
/** The order of hues starts between pink and red, so that the reds stay together. */
const FIRST_HUE = 15;

function rank([lightness, chroma, hue]: Triple, order: SortOrder, bands: number): number {
  if (order === 'lightness') return lightness;
  if (chroma < GREY_CHROMA) return lightness - 2;
  const turn = wrapHue(hue - FIRST_HUE);
  if (order === 'hue') return turn + lightness * 1e-6;
  const band = Math.floor((turn / 360) * bands);
  return 2 * band + (band % 2 ? 1 - lightness : lightness);
}

/** Greys come first by hue. `stepped` runs up and down in lightness through bands of hue. */
export const sortColors = (hexes: readonly string[], order: SortOrder, bands = 8): string[] =>
  sortedBy(hexes, (hex) => rank(oklchOf({ hex }), order, bands));
