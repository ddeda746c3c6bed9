import { FIELDS } from '../../theme/settings/schema.ts';
import { classes } from '../controls/classes.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { Audit } from './Audit.tsx';
import { Found } from './Found.tsx';
import { Outcome } from './Outcome.tsx';
import styles from './Review.module.css';
import { ThemeChoice } from './ThemeChoice.tsx';
import type { PendingImport } from './use-pending-import.ts';

export interface ReviewProps {
  files: File[];
  /** The file's name, or how many there are. */
  subject: string;
  pending: PendingImport;
  /** The one of the files' themes that the user wants. */
  theme?: string;
  /** False while `pending` is still that of the theme chosen before. */
  isCurrent: boolean;
  chooseTheme(name: string): void;
}

/** All that was found and what would come of it. */
export function Review({ files, subject, pending, theme, chooseTheme }: ReviewProps) {
  const { imported, choice, setChoice, settings, hasFindings } = pending;
  return (
    <div className={classes(hasFindings && styles.review, choice.library && styles.audited)}>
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
        {imported.brandOnly && (
          <Segmented
            label="What to take"
            value={choice.kind}
            onChange={(kind) => pending.setBrandOnly(kind === 'seeds')}
            options={[
              { value: 'whole', label: 'The whole theme' },
              { value: 'seeds', label: 'Only the brand colours' },
            ]}
          />
        )}
        <Outcome pending={pending} />
      </div>
      {hasFindings && (
        <Found
          imported={imported}
          audit={choice.library && <Audit pending={pending} library={choice.library} />}
          choice={choice}
          onChoice={setChoice}
          isFull={settings.custom.length >= FIELDS.custom.most}
        >
          {imported.themes.length > 0 && (
            <ThemeChoice themes={imported.themes} chosen={theme} onChoose={chooseTheme} />
          )}
        </Found>
      )}
    </div>
  );
}
