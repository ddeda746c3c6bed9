import { CORE_PALETTES, DIM_ROLES, MATERIAL_ROLES } from '../../../../theme/roles.ts';
import { restoreSettings } from '../../../../theme/settings/restore.ts';
import type { Proposal } from '../../catalog.ts';
import { extraFamilies } from './extra-families.ts';
import { isOccasional, OCCASIONAL, type Findings } from '../../findings.ts';
import { fitPins, matches, setTarget, type Targets } from '../fit-pins.ts';
import { fitSeeds } from './fit-seeds.ts';
import { FEWEST_ROLES, roleValuesIn, type RoleValue } from './role-values.ts';

export function reportAlpha({ color }: RoleValue, findings: Findings): void {
  if (color.alpha === 1) return;
  const reason = 'Its transparency is left out, because a theme’s roles are opaque.';
  findings.lose(color.name, reason, color.group);
}

/** A theme from any file that has Material's roles or seeds; null if there is none. */
export function materialTheme(findings: Findings): Proposal | null {
  const [seeded, ...later] = findings.seeded;
  const ignored = new Set(later.map(({ file }) => file));
  for (const file of ignored)
    findings.lose(file, `An import takes one theme, which is that of ${seeded?.file}.`);
  const all = findings.colors.filter(({ file }) => !ignored.has(file) || file === seeded?.file);
  // A sheet that is wholly under one condition has no other theme to give.
  const occasional = new Set(all.every(isOccasional) ? [] : all.filter(isOccasional));
  const colors = all.filter((color) => !occasional.has(color));
  const core = roleValuesIn(colors, [...MATERIAL_ROLES, ...DIM_ROLES]);
  if (!seeded && core.length < FEWEST_ROLES) return null;
  for (const { name, group } of occasional) findings.skip(name, OCCASIONAL, group);

  const { settings: declared, problems } = seeded ?? restoreSettings({});
  for (const { message } of problems) findings.addProblem(seeded?.file ?? '', message);
  const extended = extraFamilies(colors, declared);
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
  return { kind: 'whole', settings, ...fitPins(settings, targets), takenFrom: {} };
}
