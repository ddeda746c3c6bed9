import { list } from 'postcss';
import { SCHEMES } from '../../../../theme/roles.ts';
import type { Place } from '../../findings.ts';
import { schemeNamedBy } from '../../names.ts';

const LONGEST_LABEL = 36;
const PAGE = /^(?::root|:host|html|body|[ ,])*$/i;

/** Each part of a selector list, less one mention of `own`. */
function without(selector: string, own: string): string {
  const pattern = new RegExp(`(?<![\\w"'-])${own.replace(/\W/g, '\\$&')}(?![\\w-])`);
  const parts = list.comma(selector).map((part) => part.replace(pattern, ''));
  return parts.join(', ');
}

/**
 * The scheme that a rule is for, from its selectors and conditions, and a short name for it.
 * `ownSelector` is the selector that the user chose for an export. It is ignored, because it may
 * contain a word such as “dark” without naming a scheme.
 */
export function placeOf(path: readonly string[], ownSelector?: string): Omit<Place, 'file'> {
  const conditions = path.filter((part) => part.startsWith('@'));
  const selectors = path
    .filter((part) => !part.startsWith('@'))
    .map((part) => (ownSelector ? without(part, ownSelector) : part));
  const isPage = selectors.every((selector) => PAGE.test(selector));
  if (isPage && conditions.length === 0) return { group: '' };

  const meant = [...conditions, ...selectors].join(' ').replace(/:not\([^()]*\)/gi, '');
  const scheme = schemeNamedBy(meant) ?? (isPage ? 'light' : undefined);
  const written = path.join(' ');
  if (!scheme || written.length <= LONGEST_LABEL) return { group: written, scheme };
  return { group: SCHEMES[scheme].label + (/color-gamut/i.test(written) ? ', P3' : ''), scheme };
}
