import { schemeId, type SchemeId } from '../../theme/roles.ts';

/** `onPrimary`, `ON_PRIMARY` and `on-primary` all give on, primary; `blue050` gives blue, 050. */
export const wordsOf = (name: string): string[] =>
  (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? []).map((word) =>
    word.toLowerCase(),
  );

/** A name with no case and no separators, as which all its spellings are equal. */
export const compact = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** A file's name without its folders and extensions. */
export const stemOf = (file: string): string =>
  file.slice(file.lastIndexOf('/') + 1).replace(/(?:\.(?:tokens|resolver))?(?:\.\w+)?$/i, '');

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
