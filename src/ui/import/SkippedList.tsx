import type { Skipped } from '../../formats/import/catalog.ts';
import { groupBy } from '../../lib/group-by.ts';
import { Badge } from '../controls/Layout.tsx';
import { useShowMore } from '../controls/ShowMore.tsx';
import styles from './Found.module.css';

function Reason({ reason, entries }: { reason: string; entries: Skipped[] }) {
  const { shown, moreButton } = useShowMore(entries, 40);
  return (
    <li className={styles.reason}>
      <h4>
        {reason} {entries.length > 1 && <Badge>{entries.length.toLocaleString('en')}</Badge>}
      </h4>
      <p>{shown.map(({ name }) => name).join(', ')}</p>
      {moreButton}
    </li>
  );
}

/** By reason, the rarest first: one broken alias matters more than a hundred font sizes. */
export function SkippedList({ skipped }: { skipped: Skipped[] }) {
  const reasons = [...groupBy(skipped, ({ reason }) => reason)];
  const { shown, moreButton } = useShowMore(
    reasons.toSorted(([, a], [, b]) => a.length - b.length),
    100,
  );
  return (
    <>
      <ul aria-label="Skipped" tabIndex={shown.length > 0 ? 0 : undefined}>
        {shown.map(([reason, entries]) => (
          <Reason key={reason} reason={reason} entries={entries} />
        ))}
      </ul>
      {moreButton}
    </>
  );
}
