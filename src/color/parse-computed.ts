// Colours that CSS works out from others. The library is large, so the page loads this on demand.
import { color, computedValue } from '@csstools/css-color-parser';
import { parseListOfComponentValues } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';
import { quote } from '../lib/messages.ts';
import { parseColor, type ParsedColor } from './parse.ts';
import { cssFromPasted, isComputed } from './pasted.ts';

const LONGEST_TEXT = 2000;
const NEEDS_PAGE = /\b(?:var|env|attr|light-dark)\(|\bcurrentcolor\b/;

function compute(css: string): string | null {
  try {
    const [value, ...more] = parseListOfComponentValues(tokenize({ css }));
    const data = value && more.length === 0 && css.endsWith(')') && color(value);
    return data && typeof data.alpha === 'number' ? computedValue(data) : null;
  } catch {
    return null;
  }
}

/**
 * `parseColor`, and also `color-mix()`, relative colours and `calc()`. For those, `text` is the
 * plain colour that results, so that what is stored never needs this library.
 */
export function parseAnyColor(input: string): ParsedColor {
  if (input.length > LONGEST_TEXT || !isComputed(input)) return parseColor(input);
  const css = cssFromPasted(input);
  const plain = NEEDS_PAGE.test(css) ? null : compute(css);
  if (plain === null) {
    const cause = NEEDS_PAGE.test(css)
      ? 'has to be computed by a page. Enter the colour that it gives.'
      : 'cannot be worked out. Check its brackets, colour space and units.';
    throw new Error(`${quote(input.trim())} ${cause}`);
  }
  const parsed = parseColor(plain);
  return parsed.p3 || parsed.alpha < 1 ? parsed : parseColor(parsed.hex);
}
