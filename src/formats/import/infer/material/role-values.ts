// Finds Material's roles among named colours, under whatever prefix and spelling a file uses.
import { groupBy } from '../../../../lib/group-by.ts';
import { MATERIAL_ROLES, type SchemeId } from '../../../../theme/roles.ts';
import type { FoundColor } from '../../findings.ts';
import { compact, schemeNamedBy, wordsOf } from '../../names.ts';

export interface RoleValue {
  role: string;
  scheme: SchemeId;
  color: FoundColor;
}

/** Three-word names that only Material has. What stands before one is the file's prefix. */
const TELLTALES = ['onprimarycontainer', 'onsurfacevariant', 'surfacecontainerhighest'];
const MATERIAL_KEYS = MATERIAL_ROLES.map(compact);
const MOST_PREFIXES = 24;
const SYSTEM_PREFIX = /^(.*?sys[-._]color[-._])/i;

/** Fewer than this many roles are a coincidence of names, or a local override. */
export const FEWEST_ROLES = 12;

/** Each prefix, longest first, with the scheme that it names: `dark.color.` names one. */
function prefixesIn(colors: readonly FoundColor[]): [string, SchemeId | undefined][] {
  const keys = new Set(colors.map(({ name }) => compact(name)));
  const prefixes = new Map<string, SchemeId | undefined>();
  for (const { name } of colors) {
    if (prefixes.size >= MOST_PREFIXES) break;
    const system = SYSTEM_PREFIX.exec(name)?.[1];
    if (system) {
      // In CSS, what comes first is the user's own prefix.
      prefixes.set(compact(system), system.includes('.') ? schemeNamedBy(system) : undefined);
      continue;
    }
    const key = compact(name);
    const telltale = TELLTALES.find((role) => key.endsWith(role));
    if (!telltale) continue;
    const prefix = key.slice(0, -telltale.length);
    if (MATERIAL_KEYS.filter((role) => keys.has(prefix + role)).length < FEWEST_ROLES) continue;
    prefixes.set(prefix, schemeNamedBy(wordsOf(name).join(' ')));
  }
  return [...prefixes].toSorted(([a], [b]) => b.length - a.length);
}

/** The colours that stand for any of `roles`, in the order of the files. */
export function roleValuesIn(colors: readonly FoundColor[], roles: readonly string[]): RoleValue[] {
  const roleByKey = new Map(roles.map((role) => [compact(role), role]));
  return [...groupBy(colors, ({ file }) => file).values()].flatMap((own) => {
    const prefixes = prefixesIn(own);
    const values = own.flatMap((color): RoleValue[] => {
      for (const [prefix, named] of prefixes) {
        const key = compact(color.name);
        if (!key.startsWith(prefix)) continue;
        const rest = key.slice(prefix.length);
        const role = roleByKey.get(rest);
        if (role) return [{ role, scheme: named ?? color.scheme ?? 'light', color }];
        // The builder's first exports put the mode last.
        const [, stem = '', mode] = /^(.+)(light|dark)$/.exec(rest) ?? [];
        const early = roleByKey.get(stem);
        if (early) return [{ role: early, scheme: mode === 'dark' ? 'dark' : 'light', color }];
      }
      return [];
    });
    const byGroup = groupBy(values, ({ color }) => color.group);
    return values.filter(
      ({ color: { group, scheme } }) =>
        group === '' || scheme || (byGroup.get(group)?.length ?? 0) >= FEWEST_ROLES,
    );
  });
}
