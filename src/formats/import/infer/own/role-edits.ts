import type { Swatch } from '../../../../color/rgb.ts';
import { groupBy } from '../../../../lib/group-by.ts';
import { roleIn } from '../../../../theme/lookup.ts';
import type { Theme } from '../../../../theme/types.ts';
import { isOccasional, type Findings } from '../../findings.ts';
import { compact, schemeNamedBy } from '../../names.ts';
import { matches, setTarget, type Targets } from '../fit-pins.ts';
import { reportAlpha } from '../material/material-theme.ts';
import { roleValuesIn, type RoleValue } from '../material/role-values.ts';
import type { EditedFile } from './own-files.ts';

/** A role's colour in an export, and whether it differs from what the settings export there. */
export interface WrittenRole extends RoleValue {
  isEdited: boolean;
}

/** The roles in a file: under Material's names, or by their own at the end of a path in code. */
export function writtenRoles(theme: Theme, { colors: all, before }: EditedFile): WrittenRole[] {
  const colors = all.filter((color) => !isOccasional(color));
  const roles = Object.keys(theme.schemes.light.roles);
  const named = roleValuesIn(colors, roles);
  const found = new Set(named.map(({ color }) => color));
  const roleByKey = new Map(roles.map((role) => [compact(role), role]));
  const inPaths = colors.flatMap((color): RoleValue[] => {
    const [, path = '', leaf = ''] = /^(.*)\.([^.]*)$/.exec(color.name) ?? [];
    const role = found.has(color) ? undefined : roleByKey.get(compact(leaf));
    const scheme = schemeNamedBy(path.slice(path.lastIndexOf('.') + 1));
    if (!role || !scheme) return [];
    const built = roleIn(theme.schemes[scheme].roles, role);
    return before.holds({ ...color, p3: undefined, hex: built.hex, alpha: 1 })
      ? [{ role, scheme, color }]
      : [];
  });
  return [...named, ...inPaths].map((value) => ({
    ...value,
    isEdited: !before.holds(value.color),
  }));
}

/** The colour that each role has to have. A file may hold a role several times, and an edit to any copy counts. */
export function targetsOf(
  theme: Theme,
  written: readonly WrittenRole[],
  findings: Findings,
): Targets {
  const targets: Targets = new Map();
  for (const copies of groupBy(written, ({ scheme, role }) => `${scheme} ${role}`).values()) {
    let edit: Swatch | undefined;
    for (const copy of copies) {
      const { role, scheme, color, isEdited } = copy;
      const built = roleIn(theme.schemes[scheme].roles, role);
      const values = isEdited ? [color, { hex: color.strayHex ?? built.hex }] : [];
      const changed = values.find((each) => !matches(each, built));
      if (changed && edit && !matches(edit, changed)) {
        findings.lose(color.name, 'It was edited in two ways, and the later counts.', color.group);
      }
      edit = changed ?? edit;
      if (isEdited) reportAlpha(copy, findings);
      setTarget(targets, scheme, role, edit ?? built);
    }
  }
  return targets;
}
