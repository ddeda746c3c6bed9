// Finds Material's roles among named colours, under whatever prefix and spelling a file uses.
import { toneOf } from '../../../../color/contrast.ts';
import { groupBy } from '../../../../lib/group-by.ts';
import {
  LEVELS,
  MATERIAL_ROLES,
  MODES,
  SCHEMES,
  schemeId,
  type SchemeId,
} from '../../../../theme/roles.ts';
import type { FoundColor } from '../../findings.ts';
import { bundleOf, compact, schemeNamedBy, wordsOf } from '../../names.ts';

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

/** Compose's `primaryDarkHighContrast`, Android's `primary_mediumContrast`, and early CSS. */
const SCHEME_LAST = /^(.+?)(light|dark)?(?:(medium|high)contrast)?$/;

function withoutScheme(key: string) {
  const [, stem = key, mode, level] = SCHEME_LAST.exec(key.slice(0, 400)) ?? [];
  return { stem, mode: MODES.find((id) => id === mode), level: LEVELS.find((id) => id === level) };
}

/** Fewer than this many roles are a coincidence of names, or a local override. */
export const FEWEST_ROLES = 12;

/** Each prefix, longest first, with the scheme that it names: `dark.color.` names one. */
function prefixesIn(colors: readonly FoundColor[]): [string, SchemeId | undefined][] {
  const keys = new Set(colors.map(({ name }) => withoutScheme(compact(name)).stem));
  const prefixes = new Map<string, SchemeId | undefined>();
  for (const { name } of colors) {
    if (prefixes.size >= MOST_PREFIXES) break;
    const system = SYSTEM_PREFIX.exec(name)?.[1];
    if (system) {
      // In CSS, what comes first is the user's own prefix.
      prefixes.set(compact(system), system.includes('.') ? schemeNamedBy(system) : undefined);
      continue;
    }
    const { stem: key, mode, level } = withoutScheme(compact(name));
    const telltale = TELLTALES.find((role) => key.endsWith(role));
    if (!telltale) continue;
    const prefix = key.slice(0, -telltale.length);
    if (MATERIAL_KEYS.filter((role) => keys.has(prefix + role)).length < FEWEST_ROLES) continue;
    prefixes.set(prefix, (mode ?? level) ? undefined : schemeNamedBy(wordsOf(name).join(' ')));
    // The builder's Android export has its extended colours under a prefix of their own.
    if (prefix === 'mdtheme') prefixes.set('color', undefined);
  }
  return [...prefixes].toSorted(([a], [b]) => b.length - a.length);
}

/** A file that names no mode, such as Android's night file without its folder, shows it in its surface. */
function modeBySurface(colors: readonly FoundColor[]): SchemeId {
  const surface = colors.find(({ name }) => /(?:theme_|color-)surface$/i.test(name));
  return surface && colors.every(({ scheme }) => !scheme) && toneOf(surface.hex) < 50
    ? 'dark'
    : 'light';
}

/** The colours that stand for any of `roles`, in the order of the files. */
export function roleValuesIn(colors: readonly FoundColor[], roles: readonly string[]): RoleValue[] {
  // Flutter has a name of its own for one role.
  const roleByKey = new Map([
    ['oninversesurface', 'inverseOnSurface'],
    ...roles.map((role) => [compact(role), role] as const),
  ]);
  return [...groupBy(colors, ({ file }) => bundleOf(file)).values()].flatMap((own) => {
    const prefixes = prefixesIn(own);
    const unstated = prefixes.length > 0 ? modeBySurface(own) : 'light';
    const values = own.flatMap((color): RoleValue[] => {
      const key = compact(color.name);
      for (const [prefix, named] of prefixes) {
        if (!key.startsWith(prefix)) continue;
        const rest = key.slice(prefix.length);
        const scheme = named ?? color.scheme ?? unstated;
        const role = roleByKey.get(rest);
        if (role) return [{ role, scheme, color }];
        const {
          stem,
          mode = SCHEMES[scheme].mode,
          level = SCHEMES[scheme].level,
        } = withoutScheme(rest);
        const suffixed = roleByKey.get(stem);
        if (suffixed) return [{ role: suffixed, scheme: schemeId(mode, level), color }];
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
