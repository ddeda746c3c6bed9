// Plain data as JavaScript or TypeScript source.
import { flatten, indent, unicodeEscape, type Lines } from './text.ts';

export type ScriptValue = string | number | boolean | readonly ScriptValue[] | ScriptObject;

export interface ScriptObject {
  /** An undefined value leaves its key out. */
  readonly [key: string]: ScriptValue | undefined;
}

/** With `<` escaped, no text can end a script element that the file is pasted into. */
const scriptString = (text: string): string =>
  `'${text.replace(/['\\]/g, '\\$&').replace(/[<\p{Cc}\u2028\u2029]/gu, unicodeEscape)}'`;

const scriptKey = (key: string) => (/^(?:[a-z]\w*|[1-9]\d*)$/i.test(key) ? key : scriptString(key));

const isList = (value: ScriptValue): value is readonly ScriptValue[] => Array.isArray(value);

/** An object's properties, a line each, for a literal that also holds other code. */
export const scriptProperties = (object: ScriptObject): Lines =>
  Object.entries(object).map(
    ([key, value]) =>
      value !== undefined && `${scriptKey(key)}: ${scriptLiteral(value)},`.split('\n'),
  );

/** Leaves room for a key and some indentation in a line of a hundred columns. */
const LONGEST_INLINE = 72;

/** A value as source: on one line if it is short, and otherwise with a line for each member. */
export function scriptLiteral(value: ScriptValue): string {
  if (typeof value === 'string') return scriptString(value);
  if (typeof value !== 'object') return String(value);
  const lines = flatten(
    isList(value)
      ? value.map((item) => `${scriptLiteral(item)},`.split('\n'))
      : scriptProperties(value),
  );
  const [open, close] = isList(value) ? ['[', ']'] : ['{', '}'];
  const members = lines.join(' ').slice(0, -1);
  if (members.length > LONGEST_INLINE) return [open, ...indent(lines), close].join('\n');
  return isList(value) || !members ? open + members + close : `{ ${members} }`;
}
