import { identify } from '../../theme/identifiers.ts';
import { CORE_PALETTES, DIM_ROLES, familyRoles, MATERIAL_ROLES } from '../../theme/roles.ts';
import { restoreSettings } from '../../theme/settings/restore.ts';
import { FIELDS, type ThemeSettings } from '../../theme/settings/schema.ts';
import type { Proposal } from './catalog.ts';
import type { Findings, FoundColor } from './findings.ts';
import { fitPins, matches, setTarget, type Targets } from './fit-pins.ts';
import { fitSeeds } from './fit-seeds.ts';
import { FEWEST_ROLES, roleValuesIn, type RoleValue } from './role-values.ts';

const EXTENDED_PARTS = ['color', 'on-color', 'color-container', 'on-color-container'];
const EXTENDED = /^md-extended-color-(.{1,80}?)-((?:on-)?color(?:-container)?)$/i;

/** The builder's CSS has the four roles of each extended colour, and not its seed. */
function extendedInCss(colors: readonly FoundColor[], base: ThemeSettings) {
  const parts = colors.flatMap((color) => {
    const [, name, part = ''] = EXTENDED.exec(color.name) ?? [];
    return name ? [{ name, index: EXTENDED_PARTS.indexOf(part.toLowerCase()), color }] : [];
  });
  const mains = parts.filter(({ index }) => index === 0);
  const seeds = new Map(mains.toReversed().map(({ name, color }) => [name, color.hex]));
  const found = [...new Set(mains.map(({ name }) => name))].map((name) => ({
    name,
    color: seeds.get(name) ?? base.primary,
    treatment: 'tonal' as const,
  }));
  const custom = base.custom.length > 0 ? base.custom : found.slice(0, FIELDS.custom.most);
  const ids = identify({ ...base, custom }).custom;
  const values = parts.flatMap(({ name, index, color }): RoleValue[] => {
    const id = ids.find((each) => each.name.toLowerCase().replaceAll(' ', '-') === name)?.id;
    const role = id && familyRoles(id)[index];
    return role ? [{ role, scheme: color.scheme ?? 'light', color }] : [];
  });
  return { custom, values };
}

export function reportAlpha({ color }: RoleValue, findings: Findings): void {
  if (color.alpha === 1) return;
  const reason = 'Its transparency is left out, because a theme’s roles are opaque.';
  findings.skip(color.name, reason, color.group);
}

/** A theme from any file that has Material's roles or seeds; null if there is none. */
export function materialTheme(findings: Findings): Proposal | null {
  const [seeded, ...later] = findings.seeded;
  const ignored = new Set(later.map(({ file }) => file));
  for (const file of ignored) findings.skip(file, 'An import takes one theme: the first.');
  const colors = findings.colors.filter(({ file }) => !ignored.has(file) || file === seeded?.file);
  const core = roleValuesIn(colors, [...MATERIAL_ROLES, ...DIM_ROLES]);
  if (!seeded && core.length < FEWEST_ROLES) return null;

  const { settings: declared, problems } = seeded ?? restoreSettings({});
  for (const { message } of problems) findings.addProblem(seeded?.file ?? '', message);
  const extended = extendedInCss(colors, declared);
  const targets: Targets = new Map();
  for (const value of [...core, ...extended.values]) {
    const { role, scheme, color } = value;
    const earlier = targets.get(scheme)?.get(role);
    if (earlier && !matches(earlier, color) && !color.p3) {
      findings.skip(
        color.name,
        'It has two values in one scheme, and the later counts.',
        color.group,
      );
    }
    reportAlpha(value, findings);
    setTarget(targets, scheme, role, color);
  }
  const named = new Set(CORE_PALETTES.filter((id) => seeded && declared[id] !== null));
  const { settings: base } = restoreSettings({ ...declared, custom: extended.custom });
  const settings = fitSeeds(base, targets, named);
  if (!seeded)
    findings.notes.push('The file names no seeds, so they were worked out from its roles.');
  return { kind: 'whole', settings, ...fitPins(settings, targets), sources: {} };
}
