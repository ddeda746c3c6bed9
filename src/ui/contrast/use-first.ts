import { useMemo, useState } from 'react';

/** The first few of a list, until all are asked for. */
export function useFirst<Item>(items: readonly Item[], count: number) {
  const [showsAll, setShowsAll] = useState(false);
  const shown = useMemo(() => (showsAll ? items : items.slice(0, count)), [items, count, showsAll]);
  return { shown, hidden: items.length - shown.length, onShowAll: () => setShowsAll(true) };
}
