import { parseColor } from '../../../../color/parse.ts';
import { groupBy } from '../../../../lib/group-by.ts';
import { roleIn } from '../../../../theme/lookup.ts';
import type { SchemeId } from '../../../../theme/roles.ts';
import { holdsColor, keptIn } from '../../../../theme/settings/kept.ts';
import { pinsIn } from '../../../../theme/settings/pins.ts';
import type { Scheme, Theme } from '../../../../theme/types.ts';
import type { Library, PaintedPair, Slot } from './library.ts';
import { BLEND_MARGIN, isBlend, onScreen, targetOf } from './measure.ts';
import { nearestPassing } from './nearest-passing.ts';
import { derivedOf, opaque, type Paint, type SlotColor, type SlotLookup } from './paint.ts';

/** Why a slot stays as it is, even where it fails. */
export type Hold = 'kept' | 'pinned' | 'guard-off';

export interface FilledSlot extends SlotColor {
  hold: Hold | null;
  /** Its colour before it was moved to pass. */
  before?: SlotColor;
}

export type Filled = Map<string, FilledSlot>;

export const lookupIn =
  (filled: ReadonlyMap<string, SlotColor>): SlotLookup =>
  (slot) => {
    const color = filled.get(slot);
    if (!color) throw new Error(`The library has no slot “${slot}”.`);
    return color;
  };

export const moverOf = ({ mover, foreground }: PaintedPair): string | null =>
  mover === undefined ? (derivedOf(foreground).slots[0] ?? null) : mover;

function keptColor(text: string): SlotColor {
  const { hex, p3, alpha } = parseColor(text);
  return { hex, ...(p3 && { p3 }), alpha, text };
}

interface Source {
  /** A colour, or a paint that follows the slots behind it as they move. */
  from: SlotColor | Paint;
  hold: Hold | null;
}

function sourcesOf(library: Library, slots: Slot[], { settings }: Theme, scheme: Scheme) {
  const kept = keptIn(settings.kept, library.keptAs, scheme.mode);
  const unguarded = settings.guard ? null : 'guard-off';
  const pins = pinsIn(settings, scheme.id);
  const sources = new Map<string, Source>();
  const isKept = (slot: string) => sources.get(slot)?.hold === 'kept';
  function sourceOf({ name, role, paint }: Slot): Source {
    const value = kept.get(name);
    if (value && holdsColor({ slot: name, value })) return { from: keptColor(value), hold: 'kept' };
    const behind = paint ? derivedOf(paint).slots : [];
    if (paint && behind.length > 0 && behind.every(isKept)) return { from: paint, hold: 'kept' };
    if (paint && !role) return { from: paint, hold: unguarded };
    // A pin holds the first slot with its role. Later ones, such as a focus ring, only start there.
    const isPinned = pins.delete(role ?? name);
    const from = opaque(roleIn(scheme.roles, role ?? name));
    return { from, hold: isPinned ? 'pinned' : unguarded };
  }
  for (const slot of slots) sources.set(slot.name, sourceOf(slot));
  return sources;
}

/**
 * The colours that an export writes, by slot. Each is filled from its role or kept value, and then
 * moved by the least that passes its pairs, unless it is held. A repair moves kept slots too.
 */
export function fillSlots(library: Library, theme: Theme, id: SchemeId, repair = false): Filled {
  const scheme = theme.schemes[id];
  const slots = library.slots(theme, scheme);
  const sources = sourcesOf(library, slots, theme, scheme);
  const pairsByMover = groupBy(library.pairs(theme, scheme), moverOf);
  const filled: Filled = new Map();
  const lookup: SlotLookup = (name) => {
    const from = filled.get(name) ?? sources.get(name)?.from;
    if (!from) throw new Error(`${library.label} has no slot “${name}”.`);
    return typeof from !== 'string' && 'hex' in from ? from : derivedOf(from).color(lookup);
  };
  for (const { name, otherwise } of slots) {
    const { hex, p3, alpha, text } = lookup(name);
    const color = { hex, ...(p3 && { p3 }), alpha, ...(text && { text }) };
    const hold = sources.get(name)?.hold ?? null;
    const passes = (margin: number) => (candidate: SlotColor) => {
      filled.set(name, { ...candidate, hold });
      return (pairsByMover.get(name) ?? []).every((pair) => {
        const wanted = targetOf(pair, scheme) + (isBlend(pair, lookup) ? margin : 0);
        return onScreen(library, scheme, pair, lookup).ratio >= wanted;
      });
    };
    const isEnough = passes(hold ? 0 : BLEND_MARGIN)(color);
    if (isEnough || (hold && !(repair && hold === 'kept'))) continue;
    const second = otherwise && derivedOf(otherwise).color(lookup);
    const moved =
      second && passes(BLEND_MARGIN)(second)
        ? second
        : (nearestPassing(color, passes(BLEND_MARGIN)) ??
          (passes(0)(color) ? null : nearestPassing(color, passes(0))));
    filled.set(name, moved ? { ...moved, hold, before: color } : { ...color, hold });
  }
  return filled;
}
