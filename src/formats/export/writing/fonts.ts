import { isOneOf } from '../../../lib/records.ts';
import type { Typeface } from '../../../theme/tokens/fonts.ts';

export const TYPEFACES = ['heading', 'body', 'mono'] as const;

/** The family that was chosen by name; null for the device's own. */
export const namedFamily = ({ family }: Typeface): string | null => family?.trim() || null;

export function genericFamily({ stack }: Typeface): 'sans-serif' | 'serif' | 'monospace' {
  const last = stack.at(-1);
  return isOneOf(['serif', 'monospace'], last) ? last : 'sans-serif';
}

/** Token tools read braces as an alias and copy a font's name into CSS unescaped. No font has these. */
export const tokenText = (text: string): string => text.replace(/[{}<>"\\]/g, '_');

/** One family as CSS knows it: the chosen one, or else a generic name. */
export const plainFamily = (typeface: Typeface): string =>
  tokenText(namedFamily(typeface) ?? genericFamily(typeface).replace('sans-serif', 'system-ui'));

const STAND_INS = { 'sans-serif': 'Roboto', serif: 'Roboto Serif', monospace: 'Roboto Mono' };

/** Figma needs one real family, so a system stack becomes one of Google's, which it always has. */
export const designFamily = (typeface: Typeface): string =>
  namedFamily(typeface) ?? STAND_INS[genericFamily(typeface)];
