import { bytesFromHex } from '../../../color/rgb.ts';
import { fileStem, themeTitle } from '../../../theme/lookup.ts';
import type { Theme } from '../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../format.ts';
import { CONTRAST_LEVELS } from '../options/shared.ts';
import { type OptionValues } from '../options/spec.ts';
import { settingsComment } from '../writing/embedded-settings.ts';
import { swatchGroups } from './swatch-groups.ts';
import { textFile } from '../writing/text.ts';

const channels = (hex: string) =>
  bytesFromHex(hex)
    .map((byte) => String(byte).padStart(3))
    .join(' ');

const OPTIONS = { contrastLevels: CONTRAST_LEVELS };
type Options = OptionValues<typeof OPTIONS>;

function write(theme: Theme, { contrastLevels }: Options): ExportedFile[] {
  const colors = swatchGroups(theme, contrastLevels).map(({ swatches }) => [
    '#',
    swatches.map(({ name, hex }) => `${channels(hex)}\t${name}`),
  ]);
  const header = [
    'GIMP Palette',
    `Name: ${themeTitle(theme.settings)}`,
    'Columns: 0',
    settingsComment(theme, 'hash'),
  ];
  return [{ name: `${fileStem(theme.settings)}.gpl`, content: textFile([[header, colors]]) }];
}

export const gplFormat = defineFormat({
  label: 'GIMP palette',
  group: 'Swatches',
  usage: [
    'Import the GPL file in the palette panel of GIMP, Inkscape or Krita.',
    'It has no groups, so each name starts with its scheme or palette.',
  ],
  options: OPTIONS,
  write,
});
