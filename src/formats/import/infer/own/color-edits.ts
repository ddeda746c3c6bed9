// Edits to an export's colours outside its roles. No pin can hold them, so they are named.
import { swatchFromText } from '../../../../color/parse.ts';
import type { Swatch } from '../../../../color/rgb.ts';
import { componentRoles } from '../../../../theme/tokens/components.ts';
import { groupBy } from '../../../../lib/group-by.ts';
import { isOneOf } from '../../../../lib/records.ts';
import { CORE_PALETTES, STATUSES } from '../../../../theme/roles.ts';
import type { Theme } from '../../../../theme/types.ts';
import type { Findings, FoundColor } from '../../findings.ts';
import { matches } from '../fit-pins.ts';
import { EXTENDED_GROUP } from '../../readers/material-json.ts';
import { compact } from '../../names.ts';
import type { RoleValue } from '../material/role-values.ts';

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
    ...[
      ...settings.custom.map(({ color }) => color),
      ...STATUSES.map((id) => settings[id]),
    ].flatMap((color): [string, Swatch][] =>
      color === null ? [] : [['extended', swatchFromText(color)]],
    ),
    // A status with no seed is exported as a tone of its palette.
    ...palettes
      .filter(({ id }) => isOneOf(STATUSES, id))
      .flatMap(({ stops }) => stops.map((stop): [string, Swatch] => ['extended', stop])),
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
    const isExtended = color.group === EXTENDED_GROUP;
    const known = expected.get(isExtended ? 'extended' : compact(kind + rest));
    if (!known || known.some(([, swatch]) => matches(color, swatch))) continue;
    const why = WHY[kind.toLowerCase()] ?? 'the seeds come from the settings in the file.';
    findings.lose(color.name, `${NOT_KEPT} ${why}`, color.group);
  }
}
