import { FIELDS } from '../../theme/settings/schema.ts';
import { Found } from './Found.tsx';
import { Outcome } from './Outcome.tsx';
import styles from './Review.module.css';
import type { PendingImport } from './use-pending-import.ts';

export interface ReviewProps {
  files: File[];
  /** The file's name, or how many there are. */
  subject: string;
  pending: PendingImport;
}

/** All that was found and what would come of it. */
export function Review({ files, subject, pending }: ReviewProps) {
  const { imported, choice, setChoice, settings, hasFindings } = pending;
  return (
    <div className={hasFindings ? styles.review : undefined}>
      <div className={hasFindings ? styles.side : styles.alone}>
        <div className={styles.source}>
          <h3 title={files.map(({ name }) => name).join('\n')}>{subject}</h3>
          <p>{imported.formats.join(', ')}</p>
        </div>
        {imported.problems.length > 0 && (
          <div role="alert" className={styles.problems}>
            {imported.problems.slice(0, 3).map((problem, index) => (
              <p key={index}>{problem}</p>
            ))}
            {imported.problems.length > 3 && <p>More are listed under Skipped.</p>}
          </div>
        )}
        <Outcome choice={choice} settings={settings} onChoice={setChoice} />
      </div>
      {hasFindings && (
        <Found
          imported={imported}
          choice={choice}
          onChoice={setChoice}
          isFull={settings.custom.length >= FIELDS.custom.most}
        />
      )}
    </div>
  );
}
