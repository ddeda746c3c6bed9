import { block, call, unicodeEscape, type Lines } from '../../writing/text.ts';

const INDENT = '    ';
export const kotlinCall = (head: string, lines: Lines, end = ')') => call(head, lines, end, INDENT);
export const kotlinBlock = (head: string, body: Lines) => block(head, body, INDENT);

export const kotlinString = (text: string) => `"${text.replace(/[\\"$/]/g, unicodeEscape)}"`;

export const measure = (value: number, unit: 'dp' | 'sp'): string =>
  value < 0 ? `(${value}).${unit}` : `${value}.${unit}`;

export const dataClass = (name: string, properties: string[]): Lines => [
  '@Immutable',
  kotlinCall(
    `data class ${name}(`,
    properties.map((property) => `val ${property},`),
  ),
];
