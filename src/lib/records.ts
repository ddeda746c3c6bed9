/** `Object.fromEntries` over a list of keys, keeping their type. */
export function recordOf<Key extends string, Value>(
  keys: readonly Key[],
  valueOf: (key: Key) => Value,
): Record<Key, Value> {
  const record = {} as Record<Key, Value>;
  for (const key of keys) record[key] = valueOf(key);
  return record;
}

/** `Object.keys` for a table that the program wrote, and so has no other keys. */
export const keysOf = <Table extends object>(table: Table) =>
  Object.keys(table) as (keyof Table & string)[];

/** A table with the same keys and its values converted. */
export const mapValues = <From, To>(
  table: Readonly<Record<string, From>>,
  convert: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(table).map(([key, value]) => [key, convert(value, key)]));

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isOneOf = <Option extends string>(
  options: readonly Option[],
  value: unknown,
): value is Option => options.some((option) => option === value);
