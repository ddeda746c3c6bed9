interface Entries<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** A map's value for a key, which is created and stored if the map has none. */
export function entryOf<Key, Value>(
  map: Entries<Key, Value>,
  key: Key,
  create: () => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

export const newMap = () => new Map<never, never>();

/**
 * Remembers the results of a function of three numbers, and starts afresh once it holds `most`.
 * Nested maps are several times quicker than a key made of text.
 */
export function memoOfThree<Result>(
  compute: (a: number, b: number, c: number) => Result,
  most: number,
): typeof compute {
  const results = new Map<number, Map<number, Map<number, Result>>>();
  let count = 0;
  return (a, b, c) => {
    if (count >= most) {
      results.clear();
      count = 0;
    }
    const byLast = entryOf(entryOf(results, a, newMap), b, newMap);
    let result = byLast.get(c);
    if (result === undefined) {
      byLast.set(c, (result = compute(a, b, c)));
      count++;
    }
    return result;
  };
}
