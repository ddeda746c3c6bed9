import keywords from 'colorjs.io/src/keywords.js';
import { parseAnyColor } from '../../color/parse-computed.ts';
import type { ImportedColor } from './catalog.ts';

export type ColorValue = Omit<ImportedColor, 'name' | 'group'>;

export const COLOR_FUNCTIONS = '(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?)';
const ONE_FUNCTION = new RegExp(String.raw`^${COLOR_FUNCTIONS} ?\(`, 'i');

export function isColorName(text: string): boolean {
  const name = text.toLowerCase();
  return Object.hasOwn(keywords, name) || name === 'transparent';
}

/** True if a value of no known type was meant as a colour. A bare `700` is a font weight. */
export const looksLikeColor = (text: string): boolean =>
  /^(?:#\w+|0x[\da-f]{8})$/i.test(text) || ONE_FUNCTION.test(text) || isColorName(text);

export function readColorValue(text: string): ColorValue {
  if (/^#[\da-f]{6}$/i.test(text)) {
    const hex = text.toLowerCase();
    return { hex, value: hex, alpha: 1 };
  }
  const { hex, p3, alpha, text: value } = parseAnyColor(text);
  return { hex, value, alpha, ...(p3 && { p3 }) };
}
