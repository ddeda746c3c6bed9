// Colours beyond Material's own that a file gives four roles: they become custom colours.
import { identify } from '../../../../theme/identifiers.ts';
import { isOneOf } from '../../../../lib/records.ts';
import { ACCENTS, familyRoles, MATERIAL_ROLES } from '../../../../theme/roles.ts';
import { FIELDS, type ThemeSettings } from '../../../../theme/settings/schema.ts';
import type { FoundColor } from '../../findings.ts';
import { schemeNamedBy, wordsOf } from '../../names.ts';
import { roleValuesIn, type RoleValue } from './role-values.ts';

/** One role of a family. `index` is its place in `familyRoles`. */
interface Part extends Omit<RoleValue, 'role'> {
  name: string;
  index: number;
}

const EXTENDED_PARTS = ['color', 'on-color', 'color-container', 'on-color-container'];
const EXTENDED = /^md-extended-color-(.{1,80}?)-((?:on-)?color(?:-container)?)$/i;

const FLUTTER_EXTENDED = /^MaterialTheme\.(\w+)\.(\w+)\.(\w+)$/;

/** Material Theme Builder's CSS has the four roles of each extended colour, and not its seed. */
const builderParts = (colors: readonly FoundColor[]): Part[] =>
  colors.flatMap((color) => {
    const [, name, part = ''] = EXTENDED.exec(color.name) ?? [];
    const index = EXTENDED_PARTS.indexOf(part.toLowerCase());
    return name ? [{ name, index, scheme: color.scheme ?? 'light', color }] : [];
  });

/** Roles named as Material names its own: `sale`, `on-sale`, `sale-container`, `on-sale-container`. */
function materialLikeParts(colors: readonly FoundColor[]): Part[] {
  const onContainers = colors.filter(({ name }) => /container/i.test(name) && !EXTENDED.test(name));
  const names = new Set(
    onContainers.flatMap(({ name }) => {
      const family = /(?:^|-)on-(.{1,80})-container(?:-light)?$/.exec(wordsOf(name).join('-'))?.[1];
      return family && !isOneOf(ACCENTS, family) ? [family] : [];
    }),
  );
  const places = new Map(
    [...names]
      .slice(0, FIELDS.custom.most)
      .flatMap((name) => familyRoles(name).map((role, index) => [role, { name, index }] as const)),
  );
  return roleValuesIn(colors, [...places.keys(), ...MATERIAL_ROLES]).flatMap(
    ({ role, ...value }) => {
      const place = places.get(role);
      return place ? [{ ...place, ...value }] : [];
    },
  );
}

/** The builder's Flutter export has each extended colour's seed, and its roles for each scheme. */
function flutterParts(colors: readonly FoundColor[]): Part[] {
  return colors.flatMap((color) => {
    const [, family = '', scheme = '', part = ''] =
      FLUTTER_EXTENDED.exec(color.name.slice(-200)) ?? [];
    const index = EXTENDED_PARTS.indexOf(wordsOf(part).join('-'));
    const id = schemeNamedBy(scheme);
    return id && index >= 0 ? [{ name: wordsOf(family).join('-'), index, scheme: id, color }] : [];
  });
}

/** The custom colours that the files declare or imply, and the values of their roles. */
export function extraFamilies(colors: readonly FoundColor[], base: ThemeSettings) {
  const parts = [...builderParts(colors), ...flutterParts(colors), ...materialLikeParts(colors)];
  const seeds = new Map<string, string>();
  for (const { name, index, color } of parts) {
    if (index === 0 && !seeds.has(name)) seeds.set(name, color.hex);
  }
  const found = [...seeds].map(([name, color]) => ({ name, color, treatment: 'tonal' as const }));
  const custom = base.custom.length > 0 ? base.custom : found.slice(0, FIELDS.custom.most);
  const ids = identify({ ...base, custom }).custom;
  const values = parts.flatMap(({ name, index, ...value }): RoleValue[] => {
    const id = ids.find((each) => each.name.toLowerCase().replaceAll(' ', '-') === name)?.id;
    const role = id && familyRoles(id)[index];
    return role ? [{ role, ...value }] : [];
  });
  return { custom, values };
}
