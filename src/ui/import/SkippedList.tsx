import type { Skipped } from '../../formats/import/catalog.ts';
import { groupBy } from '../../lib/group-by.ts';
import { Badge } from '../controls/Layout.tsx';
import styles from './Found.module.css';
import { useFirst } from './use-first.tsx';

function Reason({ reason, entries }: { reason: string; entries: Skipped[] }) {
  const [shown, more] = useFirst(entries, 40);
  return (
    <li className={styles.reason}>
      <h4>
        {reason} {entries.length > 1 && <Badge>{entries.length.toLocaleString('en')}</Badge>}
      </h4>
      <p>{shown.map(({ name }) => name).join(', ')}</p>
      {more}
    </li>
  );
}

/** By reason, the rarest first: one broken alias matters more than a hundred font sizes. */
export function SkippedList({ skipped }: { skipped: Skipped[] }) {
  const reasons = [...groupBy(skipped, ({ reason }) => reason)];
  const [shown, more] = useFirst(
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
      {more}
    </>
  );
}
