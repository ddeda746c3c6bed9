import { contrastRatio } from '../../../../color/contrast.ts';
import { GRAPHIC_TARGET, textTarget } from '../../../../theme/contrast/pairs.ts';
import type { Scheme } from '../../../../theme/types.ts';
import type { Library, PaintedPair } from './library.ts';
import { composite, derivedOf, opaque, type SlotLookup } from './paint.ts';

/** What a browser shows through a page that is not opaque. */
const CANVAS = { light: opaque({ hex: '#ffffff' }), dark: opaque({ hex: '#121212' }) };

export const targetOf = ({ graphic }: PaintedPair, scheme: Scheme): number =>
  graphic ? GRAPHIC_TARGET : textTarget(scheme);

/** A browser's blend can be a step of 255 away from ours, which moves a ratio by less than this. */
export const BLEND_MARGIN = 0.07;

export const isBlend = ({ foreground, background }: PaintedPair, lookup: SlotLookup): boolean =>
  [foreground, background].some((paint) => typeof paint !== 'string' || lookup(paint).alpha < 1);

/** The two opaque colours that reach the screen, and their ratio. */
export function onScreen(library: Library, scheme: Scheme, pair: PaintedPair, lookup: SlotLookup) {
  const page = composite(lookup(library.page), CANVAS[scheme.mode]);
  const back = composite(derivedOf(pair.background).color(lookup), page);
  const fore = composite(derivedOf(pair.foreground).color(lookup), back);
  return { fore, back, ratio: contrastRatio(fore, back) };
}
