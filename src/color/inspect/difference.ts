import { deltaE2000, deltaE76, deltaEOK } from 'colorjs.io/fn';
import type { ParsedColor } from '../parse.ts';

/** The two CIE measures use Lab as CSS has it, with a D50 white. */
export const differences = ({ color: a }: ParsedColor, { color: b }: ParsedColor) => ({
  e76: deltaE76(a, b),
  e2000: deltaE2000(a, b),
  ok: deltaEOK(a, b),
});
