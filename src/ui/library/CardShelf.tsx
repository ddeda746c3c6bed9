import type { ReactNode } from 'react';
import { useShowMore } from '../controls/ShowMore.tsx';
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
  const { shown, moreButton } = useShowMore(items, first, MORE);
  if (items.length === 0) return null;
  return (
    <section aria-label={title} className={styles.shelf}>
      <h3>
        {title} <span>{items.length.toLocaleString('en')}</span>
      </h3>
      {hint && <p>{hint}</p>}
      <ul className={styles.cards}>{shown.map(children)}</ul>
      {moreButton}
    </section>
  );
}
