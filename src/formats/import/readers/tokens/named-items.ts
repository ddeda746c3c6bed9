import { isRecord } from '../../../../lib/records.ts';
import { checkDepth } from '../../decode.ts';
import { dig, textOf, type JsonObject } from '../../json.ts';
import { createAllowance } from '../references.ts';
import { isColorObject } from './color-object.ts';

const NAME_KEYS = ['slug', 'name', 'token', 'key', 'label', 'title', 'id'];
const VALUE_KEYS = ['hex', 'hexcode', 'color', 'colour', 'value', '$value', 'rgb', 'code'];

function field(
  item: JsonObject,
  wanted: readonly string[],
): [key: string, value: unknown] | undefined {
  const entries = Object.entries(item);
  return wanted
    .map((name) => entries.find(([key]) => key.toLowerCase() === name))
    .find((entry) => entry && (wanted === VALUE_KEYS || textOf(entry[1])));
}

/** An item as a token if it has a value, and else as a group, without its name. */
function nodeOf(item: JsonObject, nameKey: string): unknown {
  const [key = '', value] = field(item, VALUE_KEYS) ?? [];
  const isValue = !isRecord(value) || isColorObject(value);
  if (value === undefined || !isValue || Array.isArray(value)) {
    const { [nameKey]: _name, ...rest } = item;
    return rest;
  }
  const type = /^(?:hex|colou?r)/i.test(key) ? 'color' : (item.$type ?? item.type);
  const rest = Object.entries(item).filter(
    ([other]) => other !== nameKey && other !== key && !other.startsWith('$'),
  );
  return { ...Object.fromEntries(rest), value, type, $extensions: item.$extensions };
}

/** A list of named items as a table by those names, where one with no name keeps its number. */
function tableOf(items: readonly unknown[]): JsonObject | null {
  if (!items.every(isRecord) || !items.some((item) => field(item, NAME_KEYS))) return null;
  const table: JsonObject = Object.create(null);
  for (const [index, item] of items.entries()) {
    const [nameKey = '', name] = field(item, NAME_KEYS) ?? [];
    const own = textOf(name) ?? String(index);
    const another = `${own} ${textOf(dig(item, 'mode')) ?? index + 1}`;
    table[own in table ? another : own] = nodeOf(item, nameKey);
  }
  return table;
}

/** `[{ "name": "primary", "value": "#0b6e99" }]` becomes `{ "primary": … }`, at any depth. */
export function withNamedItems(json: unknown): unknown {
  const spend = createAllowance(20_000_000);
  function visit(node: unknown, depth: number): unknown {
    spend();
    checkDepth(depth);
    const table = Array.isArray(node) ? tableOf(node) : node;
    if (!isRecord(table)) return node;
    const copy: JsonObject = Object.create(null);
    for (const [key, child] of Object.entries(table)) {
      // The lists in `$themes`, `$value` and the like mean something of their own.
      copy[key] = key.startsWith('$') || key === 'value' ? child : visit(child, depth + 1);
    }
    return copy;
  }
  return visit(json, 0);
}
