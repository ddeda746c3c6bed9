import type { LibraryReport, Move } from '../../../formats/export/libraries/check.ts';
import { counted } from '../../../lib/messages.ts';
import type { Mode } from '../../../theme/roles.ts';
import type { KeptSlot } from '../../../theme/settings/kept.ts';
import { Button } from '../../controls/Button.tsx';
import { useShowMore } from '../../controls/ShowMore.tsx';
import { Failures, FIRST_ROWS } from './Failures.tsx';
import styles from './LibraryCheck.module.css';

/** A translucent colour is shown over a page of its own mode. */
const Chip = ({ color, mode }: { color: string; mode: Mode }) => (
  <span
    role="img"
    aria-label={color}
    title={color}
    className={styles.chip}
    style={{
      background: `linear-gradient(${color}, ${color}), ${mode === 'light' ? 'white' : 'black'}`,
    }}
  />
);

function Moves({ title, moves }: { title: string; moves: Move[] }) {
  const { shown, moreButton } = useShowMore(moves, FIRST_ROWS, Infinity);
  return (
    <section>
      <h4>{title}</h4>
      <ul className={styles.rows}>
        {shown.map(({ mode, slot, from, to }) => (
          <li key={`${mode} ${slot}`}>
            <span className={styles.what}>
              <span>
                <code>{slot}</code> <small>{mode}</small>
              </span>
            </span>
            <Chip mode={mode} color={from} /> to <Chip mode={mode} color={to} />
          </li>
        ))}
      </ul>
      {moreButton}
    </section>
  );
}

export interface FindingsProps {
  report: LibraryReport;
  /** Takes the repaired `kept` setting. */
  onRepair(kept: KeptSlot[]): void;
}

export function Findings({ report, onRepair }: FindingsProps) {
  const { failures, repair, moves, limits, label } = report;
  return (
    <div className={styles.findings}>
      {repair && (
        <div className={styles.offer}>
          <p>Each value changes by the least that passes. Your brand’s fill stays.</p>
          <Button variant="primary" className={styles.repair} onPress={() => onRepair(repair.kept)}>
            Repair {counted(repair.moves.length, 'value')}
          </Button>
        </div>
      )}
      {failures.length > 0 && <Failures pairs={failures} />}
      {repair && <Moves title="The least change that repairs them" moves={repair.moves} />}
      {moves.length > 0 && <Moves title="Moved in the export, to stay readable" moves={moves} />}
      {limits.length > 0 && (
        <section>
          <h4>Limits in {label}</h4>
          <ul className={styles.limits}>
            {limits.map((limit) => (
              <li key={limit}>{limit}</li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}
