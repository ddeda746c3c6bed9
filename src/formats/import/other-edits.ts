// Edits to an export outside its roles: kept where a setting can hold them, and named where not.
import { swatchFromText } from '../../color/parse.ts';
import type { Swatch } from '../../color/rgb.ts';
import { kebabCase } from '../../theme/casing.ts';
import { componentRoles } from '../../theme/components.ts';
import { layoutVariables } from '../../theme/css-variables.ts';
import { groupBy } from '../../theme/group-by.ts';
import { CORE_PALETTES } from '../../theme/roles.ts';
import { restoreSettings } from '../../theme/settings/restore.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { SHAPED_COMPONENTS } from '../../theme/shape.ts';
import type { Theme } from '../../theme/types.ts';
import { designFamily } from '../export/fonts.ts';
import { firstFamily, pixelsOf } from './css-text.ts';
import type { Findings, FoundColor, OtherValue } from './findings.ts';
import { matches } from './fit-pins.ts';
import { compact } from './names.ts';
import type { RoleValue } from './role-values.ts';

export const NOT_KEPT = 'This edit is not kept:';
const KIND = /(?:^|[-.])(palette|scale|comp(?=onent|-)|coreColors|seed$)(?:s|onent)?[-.]?(.*)$/i;
const WHY: Record<string, string> = {
  palette: 'a palette comes from its seed. Roles that refer to this tone keep the new colour.',
  scale: 'change the scale in the Lab.',
  comp: 'a component takes its colour from a role.',
};

/** Every colour outside the roles that an export may hold, with the values that it may have. */
function expectedColors({ palettes, scales, settings }: Theme, values: readonly RoleValue[]) {
  const byRole = groupBy(values, ({ role }) => role);
  const entries: [string, Swatch][] = [
    ['seed', swatchFromText(settings.primary)],
    ...CORE_PALETTES.flatMap((id): [string, Swatch][] =>
      settings[id] === null ? [] : [[`coreColors${id}`, swatchFromText(settings[id])]],
    ),
    ...palettes.flatMap(({ key, stops }) =>
      stops.map((stop): [string, Swatch] => [`palette${key}${stop.name}`, stop]),
    ),
    ...scales.flatMap(({ id, steps }) =>
      steps.map((step): [string, Swatch] => [`scale${id}${step.label}`, step]),
    ),
    ...Object.entries(componentRoles(settings)).flatMap(([component, parts]) =>
      Object.entries(parts).flatMap(([part, role]) =>
        (byRole.get(role) ?? [])
          .slice(0, 200)
          .map(({ color }): [string, Swatch] => [`comp${component}${part}`, color]),
      ),
    ),
  ];
  return groupBy(entries, ([key]) => compact(key));
}

export function reportColorEdits(
  theme: Theme,
  colors: readonly FoundColor[],
  values: readonly RoleValue[],
  findings: Findings,
): void {
  const expected = expectedColors(theme, values);
  for (const color of colors) {
    const [, kind = '', rest = ''] = KIND.exec(color.name) ?? [];
    const known = expected.get(compact(kind + rest));
    if (!known || known.some(([, swatch]) => matches(color, swatch))) continue;
    const why = WHY[kind.toLowerCase()] ?? 'the seeds come from the settings in the file.';
    findings.skip(color.name, `${NOT_KEPT} ${why}`, color.group);
  }
}

/** A token's path or a variable's name, as the name of the CSS variable without its prefix. */
const layoutName = (name: string) =>
  name
    .replace(/^shape\.corner\./, 'sys-shape-corner-')
    .replace(/^shape\.component\.(.*)/, 'comp-$1-shape')
    .replace(/^density$/, 'sys-density')
    .replace(/^radius(?:-medium)?$/, 'sys-shape-corner-medium')
    .replace(/^radius-(.*)/, 'comp-$1-shape')
    .replace(/^font[.-]heading$/, 'ref-typeface-brand')
    .replace(/^font(?:\.body|-sans)$/, 'ref-typeface-plain')
    .replace(/^.*-(?=(?:sys|ref|comp)-)/, '');

function settingFor(name: string, text: string, radii: ThemeSettings['radii']) {
  const component = SHAPED_COMPONENTS.find((id) => name === `comp-${kebabCase(id)}-shape`);
  if (component) return { radii: { ...radii, [component]: pixelsOf(text) } };
  if (name === 'sys-shape-corner-medium') return { radius: pixelsOf(text) };
  if (name === 'sys-density') return { density: pixelsOf(text) };
  if (name === 'ref-typeface-brand') return { headingFont: firstFamily(text) };
  return name === 'ref-typeface-plain' ? { bodyFont: firstFamily(text) } : null;
}

function isSame({ typography }: Theme, name: string, text: string, exported: string): boolean {
  if (!name.includes('typeface')) return Math.abs(pixelsOf(text) - pixelsOf(exported)) < 0.02;
  const typeface = name.endsWith('brand') ? typography.heading : typography.body;
  const spellings = [firstFamily(exported), designFamily(typeface)].map(compact);
  return [firstFamily(text), text].some((written) => spellings.includes(compact(written)));
}

/** Edits to the radius, a component's shape, the density and the fonts become settings. */
export function layoutEdits(theme: Theme, others: readonly OtherValue[], findings: Findings) {
  const exported = new Map(layoutVariables(theme).map(([name, text]) => [layoutName(name), text]));
  const change: Partial<ThemeSettings> = {};
  for (const { name: written, text, group } of others) {
    const name = layoutName(written);
    const before = exported.get(name);
    if (before === undefined || before.startsWith('var(') || isSame(theme, name, text, before))
      continue;
    const setting = settingFor(name, text, change.radii ?? theme.settings.radii);
    const [problem] = restoreSettings(setting ?? {}).problems;
    if (setting && !problem) Object.assign(change, setting);
    else {
      const why = problem?.message ?? 'it follows the radius or the type scale.';
      findings.skip(written, `${NOT_KEPT} ${why}`, group);
    }
  }
  return change;
}
