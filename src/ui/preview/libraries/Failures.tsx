import { formatRatio } from '../../../color/contrast.ts';
import type { MeasuredPair } from '../../../formats/export/libraries/check.ts';
import { capitalise } from '../../../lib/casing.ts';
import { groupBy } from '../../../lib/group-by.ts';
import { counted } from '../../../lib/messages.ts';
import { useShowMore } from '../../controls/ShowMore.tsx';
import styles from './LibraryCheck.module.css';

export const FIRST_ROWS = 6;

const HOLDS = { kept: 'kept as imported', pinned: 'pinned', 'guard-off': 'the guard is off' };

/** One component in one mode, shown on the worst of the grounds where it fails. */
function Failure({ pairs }: { pairs: MeasuredPair[] }) {
  const worst = pairs.reduce((a, b) => (b.ratio < a.ratio ? b : a));
  const { mode, where, foreground, background, colors, ratio, target, hold } = worst;
  return (
    <li>
      <span
        aria-hidden
        className={styles.sample}
        style={{ color: colors[0], background: colors[1] }}
      />
      <span className={styles.what}>
        {where}
        <small>
          {capitalise(mode)}: {foreground} on {background}
          {pairs.length > 1 && ` and ${counted(pairs.length - 1, 'other')}`}
          {hold && `, ${HOLDS[hold]}`}
        </small>
      </span>
      <span className={styles.ratio}>
        {formatRatio(ratio)}
        <small>needs {target}:1</small>
      </span>
    </li>
  );
}

export function Failures({ pairs }: { pairs: MeasuredPair[] }) {
  const groups = [...groupBy(pairs, ({ mode, where }) => `${mode} ${where}`)];
  const { shown, moreButton } = useShowMore(groups, FIRST_ROWS, Infinity);
  return (
    <section>
      <ul aria-label="Failing pairs" className={styles.rows}>
        {shown.map(([key, group]) => (
          <Failure key={key} pairs={group} />
        ))}
      </ul>
      {moreButton}
    </section>
  );
}
