import { existsSync, readFileSync } from 'node:fs';
import { readTheme } from '../formats/import/read-theme.ts';
import type { ThemeSettings } from '../theme/settings/schema.ts';

/** The settings that a command's one `<theme>` argument stands for. */
export function themeArgument(positionals: readonly string[]): ThemeSettings {
  const [theme, ...extra] = positionals;
  if (theme === undefined || extra.length > 0) {
    throw new Error(
      'Give one theme: a colour, a link or a file. Put it in quotes if it has # or &.',
    );
  }
  return readTheme(existsSync(theme) ? readFileSync(theme, 'utf8') : theme);
}
