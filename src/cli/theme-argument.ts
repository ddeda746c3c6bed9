import { existsSync, statSync } from 'node:fs';
import { tryParseColor } from '../color/parse.ts';
import { isLink } from '../formats/import/read-sources.ts';
import { readTheme, readThemeFiles } from '../formats/import/read-theme.ts';
import type { ThemeSettings } from '../theme/settings/schema.ts';
import { readFiles } from './read-files.ts';

/** It has a folder or an extension, and is not an address, a colour function or a file's text. */
const looksLikePath = (text: string) =>
  /[/\\]|\.[a-z]\w*$/i.test(text) && !/[\n{]|^#|^[\w-]+\(|^https?:/.test(text);

const isPlainFile = (path: string) => existsSync(path) && statSync(path).isFile();

/** The settings that a command's one `<theme>` argument stands for. */
export function themeArgument(positionals: readonly string[]): ThemeSettings {
  const [theme, ...extra] = positionals;
  if (theme === undefined || extra.length > 0) {
    throw new Error(
      'Give one theme: a colour, a link or a file. Put it in quotes if it has # or &.',
    );
  }
  // A folder called “teal” does not stand in the way of the colour.
  const isLiteral = tryParseColor(theme) !== null || isLink(theme);
  const isFile = isLiteral ? isPlainFile(theme) : existsSync(theme) || looksLikePath(theme);
  return isFile ? readThemeFiles(readFiles([theme])) : readTheme(theme);
}
