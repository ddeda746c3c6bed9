import { useState } from 'react';
import { Button } from '../controls/Button.tsx';
import styles from './Found.module.css';

/** The first items of a list that may have 100,000, and a button that shows more. */
export function useFirst<Item>(items: readonly Item[], step: number) {
  const [count, setCount] = useState(step);
  const left = items.length - count;
  const more = left > 0 && (
    <Button className={styles.more} onPress={() => setCount(count + step)}>
      Show {left > step && `${step} of `}
      {left.toLocaleString('en')} more
    </Button>
  );
  return [items.slice(0, count), more] as const;
}
