// The words in the names of tokens, rules and files, and the scheme and theme that they speak of.
import { schemeId, type SchemeId } from '../../theme/roles.ts';

const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu;

/** `onPrimary`, `ON_PRIMARY` and `on-primary` all give on, primary; `blue050` gives blue, 050. */
export const wordsOf = (name: string): string[] =>
  (name.match(WORD) ?? []).map((word) => word.toLowerCase());

/** A name with no case and no separators, as which all its spellings are equal. */
export const compact = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** A file's name without its folders and extensions. */
export const stemOf = (file: string): string =>
  file.slice(file.lastIndexOf('/') + 1).replace(/(?:\.(?:tokens|resolver))?(?:\.\w+)?$/i, '');

/** In lower case, and without the number that tells apart two files of one name. */
export const extensionOf = (file: string): string =>
  /\.(\w+)(?: \(\d+\))?$/.exec(file)?.[1]?.toLowerCase() ?? '';

/** The scheme that a mode's name, a selector or a media query speaks of, if any. */
export function schemeNamedBy(text: string): SchemeId | undefined {
  const words = new Set(wordsOf(text));
  const has = (...wanted: string[]) => wanted.some((word) => words.has(word));
  const isDark = has('dark', 'night', 'darkmode');
  if (!isDark && !has('light', 'day', 'lightmode', 'contrast')) return undefined;
  const mode = isDark ? 'dark' : 'light';
  if (has('medium', 'mc')) return schemeId(mode, 'medium');
  return schemeId(mode, has('high', 'hc', 'more') ? 'high' : 'standard');
}

const NAMES_NO_THEME = new Set(
  `light dark lightmode darkmode mode high medium contrast hc mc more standard auto system default
  theme themes scheme color colors colour colours value values tokens variables vars global globals
  base core semantic root host html body is true enabled`.split(/\s+/),
);

/** What is left of a name without its words for modes: “Acme Dark” and `theme-acme` name Acme. */
export const themeNamedBy = (text: string): string =>
  (text.match(/\p{Lu}?[\p{Ll}\p{Lo}\d]+|\p{Lu}+(?!\p{Ll})/gu) ?? [])
    .filter((word) => !NAMES_NO_THEME.has(word.toLowerCase()))
    .join(' ');

/** The scheme in a file's name, or in that of a folder such as `dark` or `values-night`. */
export function schemeOfFile(file: string): SchemeId | undefined {
  const folder = file.split('/').at(-2) ?? '';
  const isModeFolder = /^(?:values-night\b.*|(?:theme.)?(?:light|dark)(?:.theme)?)$/i.test(folder);
  return schemeNamedBy(stemOf(file)) ?? (isModeFolder ? schemeNamedBy(folder) : undefined);
}

/** The file, or the Xcode catalogue that it is in, which has a file for each colour. */
export const bundleOf = (file: string): string => /^.*?\.xcassets\//i.exec(file)?.[0] ?? file;
