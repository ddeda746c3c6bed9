import { recordOf } from '../../../../lib/records.ts';
import { MODES, SCHEMES, type Mode } from '../../../../theme/roles.ts';
import {
  holdsColor,
  isMeasure,
  isPlainCss,
  isSlotName,
  type KeptLibrary,
} from '../../../../theme/settings/kept.ts';
import type { Findings, FoundColor, OtherValue } from '../../findings.ts';
import type { FileTheme } from '../themes/choose.ts';
import { bootstrapButtonSlot, isChannelCopy, slotNameOf } from './slot-names.ts';

export interface SlotValue {
  value: string;
  found: FoundColor | OtherValue;
}

export type Slots = Record<Mode, Map<string, SlotValue>>;

export const isColor = (found: FoundColor | OtherValue): found is FoundColor => 'hex' in found;

/** The values of one theme by mode and slot. Of two for one slot the later counts, as in CSS. */
export function slotsOf(library: KeptLibrary, theme: FileTheme, findings: Findings): Slots {
  const slots: Slots = recordOf(MODES, () => new Map());

  function add(found: FoundColor | OtherValue, mode: Mode, value: string): void {
    const named = slotNameOf(library, found.name, findings.hasSass);
    if (!named) return;
    const slot = (named.isOwnKey && isColor(found) ? 'color-' : '') + named.slot;
    const own = slots[named.isDark ? 'dark' : mode];
    const canBeKept = isColor(found)
      ? holdsColor({ slot, value }) || isPlainCss(value)
      : !holdsColor({ slot, value }) && (isMeasure(value) || isPlainCss(value)) && !found.isUnread;
    // Tailwind's `--color-primary` only passes `--primary` on, and the export writes it anew.
    const isCopy = library === 'shadcn' && found.name.startsWith('color-') && own.has(slot);
    // daisyUI reads `--color-accent`, so a plain `--accent` beside it is somebody's own.
    const isNamesake = library === 'daisyui' && own.get(slot)?.found.name === `color-${found.name}`;
    if (canBeKept && isSlotName(slot) && !isCopy && !isNamesake && !isChannelCopy(library, slot))
      own.set(slot, { value, found });
  }

  for (const { color, mode } of theme.candidates) {
    // A name such as `dark-bg-subtle` says nothing of the mode here: only its rule does.
    const isInPath = color.name.includes('.');
    add(color, isInPath ? mode : SCHEMES[color.scheme ?? 'light'].mode, color.value);
  }
  for (const other of theme.others) add(other, SCHEMES[other.scheme ?? 'light'].mode, other.text);
  for (const color of library === 'bootstrap' ? findings.colors : []) {
    const slot = bootstrapButtonSlot(color.name, color);
    if (slot && !color.aliasOf && !color.isConditional)
      slots.light.set(slot, { value: color.value, found: color });
  }
  for (const own of library === 'shadcn' ? Object.values(slots) : []) {
    const sidebar = own.get('sidebar-background');
    if (sidebar && !own.has('sidebar')) own.set('sidebar', sidebar);
  }
  return slots;
}

/**
 * What to keep of a colour that is none of the library's slots; null if it would not come back as
 * it is. Its users put their own function round bare channels, so those have to stay bare.
 */
export function ownValueOf(
  library: KeptLibrary,
  slot: string,
  color: FoundColor,
  primary: FoundColor | undefined,
): string | null {
  const { channels, value } = color;
  // shadcn/ui for Tailwind 3 writes every colour so, and the export converts them all alike.
  const isUsual =
    library === 'shadcn' &&
    holdsColor({ slot, value }) &&
    [color, primary].every((each) => each?.channels && each.value.startsWith('hsl'));
  if (!channels || isUsual) return value;
  return holdsColor({ slot, value: channels }) ? null : channels;
}
