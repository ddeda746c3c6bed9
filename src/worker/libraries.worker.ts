import { expose } from 'comlink';
import { exportTheme } from '../formats/export/export-theme.ts';
import type { ExportFormat, ExportOptions } from '../formats/export/catalog.ts';
import { checkLibrary } from '../formats/export/libraries/check.ts';
import { buildTheme } from '../theme/engine/build.ts';
import type { ThemeSettings } from '../theme/settings/schema.ts';
import type { Theme } from '../theme/types.ts';

/** One file of an export. */
export interface FileChoice {
  format: ExportFormat;
  options?: ExportOptions;
  /** How the file's name ends. */
  ending: string;
}

const api = {
  check: (settings: ThemeSettings, format: string) => checkLibrary(buildTheme(settings), format),

  file(theme: Theme, { format, options, ending }: FileChoice): string {
    const file = exportTheme(theme, format, options).find(({ name }) => name.endsWith(ending));
    if (typeof file?.content !== 'string') throw new Error(`The export has no ${ending} file.`);
    return file.content;
  },
};
export type LibrariesApi = typeof api;

expose(api);
