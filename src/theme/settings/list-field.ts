import * as v from 'valibot';
import { choiceSchema, type Field } from './field.ts';

// Entries are joined by commas and their parts by colons. A tilde escapes those two within a part,
// rather than a percent sign, because chat programs add and remove percent-encoding.
const ESCAPED = '~,:';
const escapePart = (part: string) => part.replace(/[~,:]/g, (mark) => `~${ESCAPED.indexOf(mark)}`);
const unescapePart = (part: string) =>
  part.replace(/~([012])/g, (_, index: string) => ESCAPED.charAt(Number(index)));

const join = (entries: string[][]) =>
  entries.map((parts) => parts.map(escapePart).join(':')).join(',');

const split = (text: string) =>
  text
    .split(',')
    .filter(Boolean)
    .map((entry) => entry.split(':').map(unescapePart));

interface ListOptions<Entry> {
  entry: v.GenericSchema<unknown, Entry>;
  most: number;
  toParts(entry: Entry): string[];
  fromParts(parts: string[]): unknown;
}

export function listField<Entry>(list: ListOptions<Entry>): Field<Entry[]> & { most: number } {
  return {
    schema: v.pipe(
      v.array(v.unknown(), 'It must be a list.'),
      v.maxLength(list.most, `It may have ${list.most} entries at most.`),
      v.array(list.entry),
    ),
    entry: list.entry,
    most: list.most,
    initial: [],
    toLink: (entries) => join(entries.map(list.toParts)),
    fromLink: (text) => split(text).map(list.fromParts),
  };
}

/** A value for some of a fixed set of keys, spelled `key:value,key:value`. */
export function tableField<const Key extends string, Value extends string | number>(
  keys: readonly Key[],
  value: v.GenericSchema<unknown, Value>,
  valueFromLink: (text: string) => unknown,
): Field<Partial<Record<Key, Value>>> {
  const entry = v.tuple([choiceSchema(keys), value]);
  return {
    schema: v.pipe(
      v.record(v.string(), v.unknown(), 'It must be a table.'),
      v.transform((table) => Object.entries(table)),
      v.array(entry),
      v.transform((entries) => Object.fromEntries(entries) as Partial<Record<Key, Value>>),
    ),
    entry,
    initial: {},
    toLink: (table) => join(Object.entries(table).map((pair) => pair.map(String))),
    fromLink: (text) =>
      Object.fromEntries(split(text).map(([key, part = '']) => [key, valueFromLink(part)])),
  };
}
