import { strToU8, zipSync } from 'fflate';
import { fileStem } from '../../theme/lookup.ts';
import { THEME_FILE_EXTENSION, writeThemeFile } from '../../theme/settings/theme-file.ts';
import type { Theme } from '../../theme/types.ts';
import { EXPORT_FORMATS, FORMATS, type ExportFormat, type ExportOptions } from './catalog.ts';
import { exportTheme } from './export-theme.ts';
import type { ExportedFile } from './format.ts';
import { textFile } from './writing/text.ts';

export const themeFile = ({ settings }: Theme): ExportedFile => ({
  name: fileStem(settings) + THEME_FILE_EXTENSION,
  content: writeThemeFile(settings),
});

const README = textFile([
  '# Theme files',
  `Import the \`${THEME_FILE_EXTENSION}\` file into Tonewright to edit the theme again.`,
  ...EXPORT_FORMATS.flatMap((format) => [
    `## ${FORMATS[format].label}: \`${format}/\``,
    FORMATS[format].usage,
  ]),
]);

/** The theme file, notes on use, and a folder for each format. */
export const exportEverything = (
  theme: Theme,
  optionsFor: (format: ExportFormat) => ExportOptions | undefined,
): ExportedFile[] => [
  themeFile(theme),
  { name: 'README.md', content: README },
  ...EXPORT_FORMATS.flatMap((format) =>
    exportTheme(theme, format, optionsFor(format)).map(({ name, content }) => ({
      name: `${format}/${name}`,
      content,
    })),
  ),
];

export function zipFiles(files: readonly ExportedFile[]): Uint8Array<ArrayBuffer> {
  const entries = files.map(({ name, content }): [string, Uint8Array] => [
    name,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return Uint8Array.from(zipSync(Object.fromEntries(entries)));
}
