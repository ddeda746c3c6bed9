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
import { bootstrapButtonSlot, slotNameOf } from './slot-names.ts';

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
    const { slot = '', isDark } = slotNameOf(library, found.name, findings.hasSass) ?? {};
    const own = slots[isDark ? 'dark' : mode];
    const canBeKept = isColor(found)
      ? holdsColor({ slot, value }) || isPlainCss(value)
      : !holdsColor({ slot, value }) && (isMeasure(value) || isPlainCss(value)) && !found.isUnread;
    // Tailwind's `--color-primary` only passes `--primary` on, and the export writes it anew.
    const isCopy = library === 'shadcn' && found.name.startsWith('color-') && own.has(slot);
    if (canBeKept && isSlotName(slot) && !isCopy && !slot.endsWith('-rgb'))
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
