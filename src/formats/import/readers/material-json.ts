import { isRecord } from '../../../lib/records.ts';
import { CORE_PALETTES, SCHEMES } from '../../../theme/roles.ts';
import { LONGEST_NAME } from '../../../theme/settings/field.ts';
import { restoreSettings } from '../../../theme/settings/restore.ts';
import { FIELDS } from '../../../theme/settings/schema.ts';
import { readThemeRecord } from '../../../theme/settings/theme-file.ts';
import type { Findings, Place } from '../findings.ts';
import { dig, entriesOf, itemsOf, textOf } from '../json.ts';
import { compact, schemeNamedBy } from '../names.ts';

export const EXTENDED_GROUP = 'Extended colours';

/** People trim these files, so any one scheme of plain colours will do, or the seeds alone. */
export const isMaterialJson = (json: unknown): boolean =>
  isRecord(dig(json, 'coreColors')) ||
  ['light', 'dark'].some((mode) => typeof dig(json, 'schemes', mode, 'primary') === 'string');

/** The JSON of Material Theme Builder, and Tonewright's export in that shape. */
export function readMaterialJson(file: string, json: unknown, findings: Findings): void {
  const tables = ['schemes', 'palettes'].flatMap((key) => entriesOf(dig(json, key)));
  const extended = itemsOf(dig(json, 'extendedColors'));
  const core = entriesOf(dig(json, 'coreColors'));
  findings.count(core.length + extended.length);
  for (const [, table] of tables) findings.count(entriesOf(table).length);

  const add = (place: Omit<Place, 'file'>, name: string, value: unknown) =>
    findings.addColor({ file, ...place }, name, textOf(value) ?? JSON.stringify(value ?? null));

  const seeds: Record<string, unknown> = {};
  const seed = dig(json, 'seed');
  if (seed !== undefined) seeds.primary = add({ group: 'Seeds' }, 'seed', seed)?.value;
  for (const [key, value] of core) {
    const color = add({ group: 'Seeds' }, `coreColors.${key}`, value);
    const palette = CORE_PALETTES.find((id) => compact(id) === compact(key));
    if (palette && color) seeds[palette] = color.value;
  }
  const custom = extended.flatMap((entry, index) => {
    const name = textOf(dig(entry, 'name')) ?? `Custom ${index + 1}`;
    const color = add({ group: EXTENDED_GROUP }, name, dig(entry, 'color'))?.value;
    const flag = dig(entry, 'harmonized');
    const isHarmonised = flag === true || textOf(flag)?.toLowerCase() === 'true';
    const treatment = isHarmonised ? 'harmonised' : 'tonal';
    return color ? [{ name: name.slice(0, LONGEST_NAME), color, treatment }] : [];
  });
  for (const { name } of custom.splice(FIELDS.custom.most)) {
    findings.skip(name, `A theme can have ${FIELDS.custom.most} custom colours.`);
  }

  for (const [key, roles] of entriesOf(dig(json, 'schemes'))) {
    const scheme = schemeNamedBy(key);
    const place = { group: scheme ? SCHEMES[scheme].label : key, scheme };
    if (!scheme) findings.skip(`schemes.${key}`, 'It is none of the six schemes.');
    else for (const [role, value] of entriesOf(roles)) add(place, `${key}.${role}`, value);
  }
  for (const [key, tones] of entriesOf(dig(json, 'palettes'))) {
    for (const [tone, value] of entriesOf(tones)) {
      add({ group: 'Palettes' }, `palettes.${key}.${tone}`, value);
    }
  }

  const embedded = readThemeRecord(dig(json, 'tonewright'));
  if (embedded) findings.embedded.push({ file, ...embedded });
  else if (seeds.primary) findings.seeded.push({ file, ...restoreSettings({ ...seeds, custom }) });
  findings.formats.add(embedded ? 'Material JSON' : 'Material Theme Builder JSON');
}
