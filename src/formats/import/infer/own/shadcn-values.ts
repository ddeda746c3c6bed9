import { groupBy } from '../../../../lib/group-by.ts';
import { recordOf } from '../../../../lib/records.ts';
import { SCHEME_IDS } from '../../../../theme/roles.ts';
import type { Theme } from '../../../../theme/types.ts';
import { shadcn, shadcnRoles } from '../../../export/libraries/shadcn/table.ts';
import { fillSlots, lookupIn } from '../../../export/libraries/slots/fill.ts';
import type { Findings, FoundColor } from '../../findings.ts';
import { matches } from '../fit-pins.ts';
import { NOT_KEPT } from './color-edits.ts';
import type { RoleValue } from '../material/role-values.ts';

export const isShadcn = (colors: readonly FoundColor[]): boolean =>
  ['primary-foreground', 'muted-foreground'].every((wanted) =>
    colors.some(({ name }) => name.toLowerCase() === wanted),
  );

/**
 * The roles in Tonewright's shadcn export. Several variables can share one, and the first stands
 * for it: an edit to `--ring` must not repaint every button.
 */
export function shadcnValues(theme: Theme, colors: readonly FoundColor[], findings: Findings) {
  const entries = shadcnRoles(theme);
  // The export moves some slots off their roles, which is no edit.
  const exported = recordOf(SCHEME_IDS, (id) => lookupIn(fillSlots(shadcn, theme, id)));
  const roleOf = new Map(entries);
  const firstNames = new Map(entries.toReversed().map(([name, role]) => [role, name]));
  const files = [...groupBy(colors, ({ file }) => file).values()].filter(isShadcn);
  return files.flatMap((own) => {
    const written = new Set(
      own.map(({ name, scheme = 'light', hex }) => `${scheme} ${name} ${hex}`),
    );
    return own.flatMap((color): RoleValue[] => {
      const { name, scheme = 'light', hex, group } = color;
      const role = roleOf.get(name);
      // Any other rule is for one part of a page.
      if (!role || (group !== '' && !color.scheme)) return [];
      const first = firstNames.get(role);
      if (matches(color, exported[scheme](name))) return [];
      if (first === name) return [{ role, scheme, color }];
      if (!written.has(`${scheme} ${first} ${hex}`)) {
        findings.lose(name, `${NOT_KEPT} it shares its role with --${first}.`, group);
      }
      return [];
    });
  });
}
