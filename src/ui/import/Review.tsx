import { Plus } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Imported } from '../../formats/import/catalog.ts';
import { notify } from '../../state/notices.ts';
import {
  currentSettings,
  opened,
  openSnapshot,
  undo,
  useSettings,
} from '../../state/settings-store.ts';
import { closeDialog, openDialog } from '../../state/view-store.ts';
import { defaultSettings, FIELDS } from '../../theme/settings/schema.ts';
import { Button } from '../controls/Button.tsx';
import { Spacer } from '../controls/Layout.tsx';
import { Modal } from '../controls/Modal.tsx';
import { editAndTell } from '../controls/UseColor.tsx';
import { firstChoice, settingsFor } from './choice.ts';
import { Found } from './Found.tsx';
import { Outcome } from './Outcome.tsx';
import { PickFiles } from './PickFiles.tsx';
import styles from './Review.module.css';

interface ReviewProps {
  files: File[];
  /** The file's name, or how many there are. */
  subject: string;
  imported: Imported;
}

/** All that was found and what would come of it. Nothing changes until it is confirmed. */
export function Review({ files, subject, imported }: ReviewProps) {
  const [choice, setChoice] = useState(() => firstChoice(imported.proposal));
  const current = useSettings();
  const isWhole = choice.kind === 'whole';
  const settings = useMemo(
    () => settingsFor(choice, isWhole ? defaultSettings() : current),
    [choice, isWhole, current],
  );
  const hasFindings = imported.colors.length + imported.skipped.length > 0;

  function apply() {
    const title = `Imported ${subject}`;
    if (isWhole) {
      openSnapshot({ ...opened(settings), edited: true });
      const run = () => currentSettings() === settings && undo();
      notify({ title, actions: [{ label: 'Undo', run }] });
    } else editAndTell(title, () => settings);
    closeDialog();
  }

  const footer = (
    <>
      <Button variant="quiet" onPress={() => openDialog('import')}>
        Start again
      </Button>
      {hasFindings && (
        <PickFiles variant="quiet" icon={Plus} others={files}>
          Add files
        </PickFiles>
      )}
      <Spacer />
      <Button variant="primary" onPress={apply}>
        {isWhole ? 'Open theme' : 'Apply to my theme'}
      </Button>
    </>
  );
  return (
    <Modal
      title="Import"
      size={hasFindings ? 'large' : 'small'}
      onClose={closeDialog}
      footer={footer}
    >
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
    </Modal>
  );
}
