import { swatchFromText } from '../../../color/parse.ts';
import { kebabCase, sentenceCase } from '../../../lib/casing.ts';
import { fileStem, paletteFor } from '../../../theme/lookup.ts';
import { rampColor } from '../../../theme/ramp.ts';
import { recordOf } from '../../../lib/records.ts';
import { identify } from '../../../theme/identifiers.ts';
import { CORE_PALETTES, MATERIAL_ROLES, STATUSES } from '../../../theme/roles.ts';
import { toThemeRecord } from '../../../theme/settings/theme-file.ts';
import type { Theme } from '../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../format.ts';
import { roundStops, SCHEME_NAMES, schemesOf } from '../writing/contents.ts';
import { distinctNames } from '../writing/names.ts';
import { jsonFile } from '../writing/text.ts';

const upperHex = (color: string) => swatchFromText(color).hex.toUpperCase();

/** The builder keeps only the seed of an extra colour. A status with none lends its middle tone. */
function extendedColors(theme: Theme) {
  const { custom } = identify(theme.settings);
  const statuses = STATUSES.filter((id) => !custom.some((color) => color.id === id)).map((id) => ({
    id,
    name: '',
    color: theme.settings[id] ?? rampColor(paletteFor(theme, id, 'light').ramp, 60).hex,
    treatment: 'tonal',
  }));
  const distinct = distinctNames();
  return [...custom, ...statuses].map(({ id, name, color, treatment }) => ({
    name: distinct(name.trim() || sentenceCase(id)),
    color: upperHex(color),
    description: '',
    harmonized: treatment === 'harmonised',
  }));
}

function write(theme: Theme): ExportedFile[] {
  const { settings } = theme;
  const content = jsonFile({
    description: 'TYPE: CUSTOM\nTonewright export',
    seed: upperHex(settings.primary),
    coreColors: recordOf(CORE_PALETTES, (id) =>
      settings[id] === null ? undefined : upperHex(settings[id]),
    ),
    extendedColors: extendedColors(theme),
    schemes: Object.fromEntries(
      schemesOf(theme).map(({ id, roles }) => [
        SCHEME_NAMES[id],
        recordOf(MATERIAL_ROLES, (role) => roles[role].hex.toUpperCase()),
      ]),
    ),
    palettes: Object.fromEntries(
      CORE_PALETTES.filter((id) => id !== 'error').map((id) => [
        kebabCase(id),
        Object.fromEntries(
          roundStops(paletteFor(theme, id, 'light')).map((s) => [s.name, s.hex.toUpperCase()]),
        ),
      ]),
    ),
    tonewright: toThemeRecord(settings),
  });
  return [{ name: `${fileStem(settings)}.material.json`, content }];
}

export const materialJsonFormat = defineFormat({
  label: 'Material JSON',
  group: 'Tokens',
  usage: [
    'Give it to any tool that reads Material Theme Builder’s JSON.',
    'Take colours from `schemes`: a tool that rebuilds them from the seeds loses your style and pins.',
  ],
  write,
});
