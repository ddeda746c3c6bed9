import { bytesFromHex } from '../../color/rgb.ts';
import { fileStem, themeTitle } from '../../theme/lookup.ts';
import type { Theme } from '../../theme/types.ts';
import type { AllOptions, ExportedFile } from './catalog.ts';
import { swatchGroups } from './swatch-groups.ts';
import { textFile } from './text.ts';

const channels = (hex: string) =>
  bytesFromHex(hex)
    .map((byte) => String(byte).padStart(3))
    .join(' ');

export function writeGpl(theme: Theme, { contrastLevels }: AllOptions): ExportedFile[] {
  const colors = swatchGroups(theme, contrastLevels).map(({ swatches }) => [
    '#',
    swatches.map(({ name, hex }) => `${channels(hex)}\t${name}`),
  ]);
  const header = ['GIMP Palette', `Name: ${themeTitle(theme.settings)}`, 'Columns: 0'];
  return [{ name: `${fileStem(theme.settings)}.gpl`, content: textFile([[header, colors]]) }];
}
