import { useState, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import styles from './Library.module.css';

interface CardShelfProps<Item> {
  title: string;
  hint?: string;
  items: readonly Item[];
  /** How many show at first. Only what shows is rendered, however large the library. */
  first: number;
  children(item: Item): ReactNode;
}

const MORE = 60;

export function CardShelf<Item>({ title, hint, items, first, children }: CardShelfProps<Item>) {
  const [shown, setShown] = useState(first);
  if (items.length === 0) return null;
  return (
    <section aria-label={title} className={styles.shelf}>
      <h3>
        {title} <span>{items.length.toLocaleString('en')}</span>
      </h3>
      {hint && <p>{hint}</p>}
      <ul className={styles.cards}>{items.slice(0, shown).map(children)}</ul>
      {items.length > shown && (
        <Button className={styles.more} onPress={() => setShown(shown + MORE)}>
          Show {Math.min(MORE, items.length - shown)} more
        </Button>
      )}
    </section>
  );
}
