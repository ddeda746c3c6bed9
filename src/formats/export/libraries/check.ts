import { MODES, type Mode } from '../../../theme/roles.ts';
import type { KeptSlot } from '../../../theme/settings/kept.ts';
import type { Theme } from '../../../theme/types.ts';
import { fillSlots, lookupIn, moverOf, type Filled, type Hold } from './slots/fill.ts';
import type { Library } from './slots/library.ts';
import { onScreen, targetOf } from './slots/measure.ts';
import { derivedOf } from './slots/paint.ts';
import { cssSlot } from './slots/print.ts';
import { libraryOf } from './tables.ts';

export interface MeasuredPair {
  mode: Mode;
  where: string;
  /** The paints, by name. */
  foreground: string;
  background: string;
  /** The same two as they reach the screen. */
  colors: [foreground: string, background: string];
  ratio: number;
  target: number;
  /** Why the slot that would give way here does not. */
  hold: Hold | null;
}

export interface Move {
  mode: Mode;
  slot: string;
  from: string;
  to: string;
}

export interface LibraryReport {
  /** The format's name. */
  library: string;
  label: string;
  pairs: MeasuredPair[];
  failures: MeasuredPair[];
  /** The slots that the export moves off their role. */
  moves: Move[];
  limits: string[];
  /** The least change to the kept slots that mends their failures, as the new `kept` setting. */
  repair: { kept: KeptSlot[]; moves: Move[] } | null;
}

function measured(library: Library, theme: Theme, mode: Mode, filled: Filled): MeasuredPair[] {
  const scheme = theme.schemes[mode];
  return library.pairs(theme, scheme).map((pair) => {
    const { fore, back, ratio } = onScreen(library, scheme, pair, lookupIn(filled));
    return {
      mode,
      where: pair.where,
      foreground: derivedOf(pair.foreground).name,
      background: derivedOf(pair.background).name,
      colors: [fore.hex, back.hex],
      ratio,
      target: targetOf(pair, scheme),
      hold: filled.get(moverOf(pair) ?? '')?.hold ?? null,
    };
  });
}

const movesIn = (mode: Mode, filled: Filled, hold: Hold | null): Move[] =>
  [...filled].flatMap(([slot, color]) =>
    color.before && color.hold === hold
      ? { mode, slot, from: cssSlot(color.before), to: cssSlot(color) }
      : [],
  );

function repairOf(library: Library, theme: Theme): LibraryReport['repair'] {
  const { keptAs } = library;
  if (!keptAs) return null;
  const moves = MODES.flatMap((mode) =>
    movesIn(mode, fillSlots(library, theme, mode, true), 'kept'),
  );
  const kept = [...theme.settings.kept];
  for (const { mode, slot, to } of moves) {
    const isHere = (each: KeptSlot) => each.library === keptAs && each.mode === mode;
    const index = kept.findLastIndex((each) => isHere(each) && each.slot === slot);
    const entry = { library: keptAs, mode, slot, value: to };
    if (index >= 0) kept[index] = entry;
    else kept.splice(kept.findLastIndex(isHere) + 1, 0, entry);
  }
  return moves.length > 0 ? { kept, moves } : null;
}

/** What a format's library paints with the exported values; null for a format that has none. */
export function checkLibrary(theme: Theme, format: string): LibraryReport | null {
  const library = libraryOf(format);
  if (!library) return null;
  const modes = MODES.map((mode) => ({ mode, filled: fillSlots(library, theme, mode) }));
  const pairs = modes.flatMap(({ mode, filled }) => measured(library, theme, mode, filled));
  const failures = pairs.filter(({ ratio, target }) => ratio < target);
  return {
    library: format,
    label: library.label,
    pairs,
    failures,
    moves: modes.flatMap(({ mode, filled }) => movesIn(mode, filled, null)),
    limits: library.limits,
    repair: failures.some(({ hold }) => hold === 'kept') ? repairOf(library, theme) : null,
  };
}
