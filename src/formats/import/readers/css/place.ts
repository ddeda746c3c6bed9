import { list } from 'postcss';
import { SCHEMES, schemeId, type SchemeId } from '../../../../theme/roles.ts';
import type { Place } from '../../findings.ts';
import { schemeNamedBy, themeNamedBy } from '../../names.ts';

const LONGEST_LABEL = 36;
const PAGE = /^(?::root|:host|html|body|:where|:is|[ ,()*&])*$/i;
const DATA_THEME = /^.*\[data-theme=["']?([\w-]+)["']?\]/i;
const EVERY_SCREEN =
  /\([^()]*prefers-(?:color-scheme|contrast)[^()]*\)|\b(?:only|screen|all|and|or)\b/gi;

/** True if a condition does no more than choose a scheme, or screens in general. */
function holdsOnEveryScreen(condition: string): boolean {
  if (/^@(?:variant|mixin)/i.test(condition)) return true;
  const queries = /^@media (.*)/i.exec(condition)?.[1]?.split(',') ?? [];
  return queries.some((query) => {
    const rest = /prefers-/i.test(query) ? query.replace(/\bnot\b/gi, '') : query;
    return /^[ ()]*$/.test(rest.replace(EVERY_SCREEN, ''));
  });
}

const isAboutWideColor = (condition: string) =>
  /^@supports \( ?color ?:/i.test(condition) ||
  holdsOnEveryScreen(condition.replace(/\( ?color-gamut[^()]*\)/i, ''));

/** Each part of a selector list, less one mention of `own`. */
function without(selector: string, own: string): string {
  const pattern = new RegExp(`(?<![\\w"'-])${own.replace(/\W/g, '\\$&')}(?![\\w-])`);
  const parts = list.comma(selector).map((part) => part.replace(pattern, ''));
  return parts.join(', ');
}

/** A selector without what it rules out, and without names such as `data-dark-theme=`. */
const affirmed = (selector: string) =>
  selector
    .replace(/:not\((?:[^()]|\([^()]*\))*\)/gi, '')
    .replace(/\[[\w-]{0,40}(?:light|dark)[\w-]{0,40}=(?!["']?true)/gi, '[a=');

/** The plainest part of a selector list names its theme. `:root` among them names none. */
function themeOf(selector: string): string {
  // Of daisyUI's `:has(input.theme-controller[value=retro]:checked)`, only the value is a name.
  const plain = affirmed(selector).replace(/:has\([^()[\]]*(\[[^()\]]*\])?[^()]*\)/gi, ' $1');
  const names = list.comma(plain.replace(/:(?:where|is)\(|\)/gi, ' ')).map((part) => {
    const words = themeNamedBy(part.replace(/\[[\w-]*\W?=|\bdata-/gi, ' ')).split(' ');
    return [...new Set(words)].join(' ');
  });
  return names.reduce((best, name) => (name.length < best.length ? name : best), names[0] ?? '');
}

/** A selector that names a mode overrules the media query around it. */
function schemeOf(conditions: string, selectors: string): SchemeId | undefined {
  const scheme = schemeNamedBy(`${conditions} ${selectors}`);
  const isLight = /\blight\b/i.test(selectors) && !/\bdark\b/i.test(selectors);
  return scheme && isLight ? schemeId('light', SCHEMES[scheme].level) : scheme;
}

/**
 * The scheme and theme that a rule is for, from its selectors and conditions, and a short name for
 * it. `ownSelector` is the selector that the user chose for an export. It is ignored, because it
 * may contain a word such as “dark” without naming a scheme.
 */
export function placeOf(path: readonly string[], ownSelector?: string): Omit<Place, 'file'> {
  const conditions = path.filter((part) => part.startsWith('@'));
  const selectors = path
    .filter((part) => !part.startsWith('@'))
    .map((part) => (ownSelector ? without(part, ownSelector) : part));
  const isPage = selectors.every((selector) => PAGE.test(selector));
  if (isPage && conditions.length === 0) return { group: '' };

  const named = schemeOf(conditions.join(' '), affirmed(selectors.join(' ')));
  const scheme = named ?? (isPage ? 'light' : undefined);
  const written = path.join(' ');
  const label = scheme && SCHEMES[scheme].label + (/color-gamut/i.test(written) ? ', P3' : '');
  const theme = selectors.map(themeOf).filter(Boolean).join(' ');
  const limits = conditions.filter((condition) => !holdsOnEveryScreen(condition));
  const isLong = written.length > LONGEST_LABEL;
  return {
    group: (isLong && [theme, label].filter(Boolean).join(', ')) || written,
    scheme,
    theme,
    dataTheme: DATA_THEME.exec(affirmed(selectors.join(' ')))?.[1],
    isConditional: limits.length > 0,
    isForWideColor: limits.length > 0 && limits.every((condition) => isAboutWideColor(condition)),
  };
}
