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
import { LIBRARIES } from '../../../export/libraries/tables.ts';
import { isOccasional, type FoundColor } from '../../findings.ts';
import { matches } from '../fit-pins.ts';
import { isChannelCopy, slotNameOf } from '../library/slot-names.ts';
import { ownValueOf } from '../library/slots.ts';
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
  const primary = colors.find(({ name }) => name.endsWith('primary'));
  const themes = new Set(['', primary?.theme]);
  const known = new Set(
    LIBRARIES[library].slots(theme, theme.schemes.light).map(({ name }) => name),
  );

  for (const color of colors) {
    const { slot: named = '', isDark } = slotNameOf(library, color.name, true) ?? {};
    // Only the theme tells that daisyUI's `--color-custom-coral` is a slot, and not a user's variable.
    const stem = named.replace(/^color-/, '');
    const slot = known.has(stem) ? stem : named;
    const value = known.has(slot) ? color.value : ownValueOf(library, slot, color, primary);
    if (
      !isSlotName(slot) ||
      value === null ||
      isChannelCopy(library, slot) ||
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
    } else if (isEdited) edits.kept.push({ library, mode, slot, value });
  }
  return edits;
}
