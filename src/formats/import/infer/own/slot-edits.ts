// Edits to an export for shadcn/ui, daisyUI or Bootstrap. Each becomes a pin or a kept value.
import { isOneOf } from '../../../../lib/records.ts';
import { roleIn } from '../../../../theme/lookup.ts';
import { SCHEMES } from '../../../../theme/roles.ts';
import { SLOT_ROLES } from '../../../../theme/settings/kept-roles.ts';
import {
  isSlotName,
  KEPT_LIBRARIES,
  keptIn,
  type KeptSlot,
} from '../../../../theme/settings/kept.ts';
import type { Theme } from '../../../../theme/types.ts';
import { shadcnRoles } from '../../../export/libraries/shadcn/table.ts';
import { isOccasional, type FoundColor } from '../../findings.ts';
import { matches } from '../fit-pins.ts';
import { slotNameOf } from '../library/slot-names.ts';
import type { EditedFile } from './own-files.ts';
import type { WrittenRole } from './role-edits.ts';

export interface SlotEdits {
  roles: WrittenRole[];
  kept: KeptSlot[];
  /** The colours that these account for. */
  taken: FoundColor[];
}

/** Null for a file of any other format. */
export function slotEdits(theme: Theme, { choice, colors, before }: EditedFile): SlotEdits | null {
  const library = choice.format;
  if (!isOneOf(KEPT_LIBRARIES, library)) return null;
  const table: [slot: string, role: string][] =
    library === 'shadcn' ? shadcnRoles(theme) : Object.entries(SLOT_ROLES[library]);
  const roleOf = new Map(table);
  // Several slots can share a role, and the first stands for it: an edit to `--ring` must not repaint every button.
  const leadOf = new Map(table.toReversed().map(([slot, role]) => [role, slot]));
  const hasKept = theme.settings.kept.some((each) => each.library === library);
  const edits: SlotEdits = { roles: [], kept: [], taken: [] };
  const themes = new Set(['', colors.find(({ name }) => name.endsWith('primary'))?.theme]);

  for (const color of colors) {
    const { slot = '', isDark } = slotNameOf(library, color.name, true) ?? {};
    if (
      !isSlotName(slot) ||
      slot.endsWith('-rgb') ||
      color.aliasOf ||
      isOccasional(color) ||
      !themes.has(color.theme ?? '')
    )
      continue;
    const mode = isDark ? 'dark' : SCHEMES[color.scheme ?? 'light'].mode;
    const role = roleOf.get(slot);
    const isKept = hasKept && keptIn(theme.settings.kept, library, mode).has(slot);
    // The first release wrote each role as it is, where today's export may move it to pass.
    const isRole =
      role &&
      !isKept &&
      color.alpha === 1 &&
      matches(color, roleIn(theme.schemes[mode].roles, role));
    const isEdited = !isRole && !before.holds(color);
    edits.taken.push(color);
    if (role && leadOf.get(role) === slot && color.alpha === 1 && !hasKept) {
      edits.roles.push({ role, scheme: mode, color, isEdited });
    } else if (isEdited) edits.kept.push({ library, mode, slot, value: color.value });
  }
  return edits;
}
