import { useMemo, useState } from 'react';
import { Button } from './Button.tsx';
import styles from './ShowMore.module.css';

/**
 * The start of a long list, and a button to put after it that shows `step` more items. The button
 * is null once all are shown.
 */
export function useShowMore<Item>(items: readonly Item[], first: number, step = first) {
  const [count, setCount] = useState(first);
  const shown = useMemo(() => items.slice(0, count), [items, count]);
  const left = items.length - shown.length;
  const moreButton =
    left === 0 ? null : (
      <Button className={styles.more} onPress={() => setCount(count + step)}>
        Show {left > step && `${step} of `}
        {left.toLocaleString('en')} more
      </Button>
    );
  return { shown, moreButton };
}
