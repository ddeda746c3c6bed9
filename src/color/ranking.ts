/** The index of the smallest cost; the first on a tie. */
export const indexOfLeast = (costs: readonly number[]): number =>
  costs.reduce((best, cost, index) => (cost < (costs[best] ?? cost) ? index : best), 0);

/** The item of smallest cost; the first on a tie. */
export function leastBy<Item>(items: readonly Item[], costOf: (item: Item) => number): Item {
  const item = items[indexOfLeast(items.map(costOf))];
  if (item === undefined) throw new Error('There is nothing to choose from.');
  return item;
}

export const sortedBy = <Item>(items: readonly Item[], keyOf: (item: Item) => number): Item[] =>
  items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
