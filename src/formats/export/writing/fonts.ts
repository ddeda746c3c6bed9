import { isOneOf } from '../../../lib/records.ts';
import type { Typeface } from '../../../theme/tokens/typography.ts';

export const TYPEFACES = ['heading', 'body'] as const;

/** The family that was chosen by name; null for the device's own. */
export const namedFamily = ({ family }: Typeface): string | null => family?.trim() || null;

export function genericFamily({ stack }: Typeface): 'sans-serif' | 'serif' | 'monospace' {
  const last = stack.at(-1);
  return isOneOf(['serif', 'monospace'], last) ? last : 'sans-serif';
}

const STAND_INS = { 'sans-serif': 'Roboto', serif: 'Roboto Serif', monospace: 'Roboto Mono' };

/** Figma needs one real family, so a system stack becomes one of Google's, which it always has. */
export const designFamily = (typeface: Typeface): string =>
  namedFamily(typeface) ?? STAND_INS[genericFamily(typeface)];
