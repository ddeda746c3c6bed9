import { useMemo, useState } from 'react';
import { useTheme } from '../../state/theme-store.ts';
import { closeDialog } from '../../state/view-store.ts';
import { Button } from '../controls/Button.tsx';
import { ErrorText } from '../controls/Field.tsx';
import { Modal } from '../controls/Modal.tsx';
import { Actions } from './Actions.tsx';
import { TARGETS, useChoices } from './choices.ts';
import styles from './ExportDialog.module.css';
import { FailureNote } from './FailureNote.tsx';
import { FileView } from './FileView.tsx';
import { FormatList } from './FormatList.tsx';
import { OptionFields } from './OptionFields.tsx';
import { usePreview } from './use-preview.ts';

/** What stands between backticks is code. */
const UsageLine = ({ line }: { line: string }) => (
  <p>
    {line.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}
  </p>
);

export default function ExportDialog() {
  const theme = useTheme();
  const target = useChoices((state) => state.target);
  const options = useChoices((state) => state.options[state.target]);
  const request = useMemo(
    () => ({ theme, target, options: options ?? {} }),
    [theme, target, options],
  );
  const [fileName, setFileName] = useState<string>();
  const { preview, isCurrent, problem, retry } = usePreview(request, fileName);
  const { label, usage, options: optionNames } = TARGETS[target];
  return (
    <Modal
      title="Export"
      size="large"
      onClose={closeDialog}
      footer={<Actions request={request} preview={preview} isCurrent={isCurrent} />}
    >
      <FailureNote theme={theme} />
      <div className={styles.layout}>
        <FormatList />
        <div className={styles.main}>
          <div className={styles.usage}>
            <h3>{label}</h3>
            {usage.map((line) => (
              <UsageLine key={line} line={line.replace('--md-', `--${options?.prefix ?? 'md'}-`)} />
            ))}
          </div>
          <div className={styles.file}>
            {problem ? (
              <div className={styles.waiting}>
                <ErrorText>The files could not be made. {problem}</ErrorText>
                <Button onPress={retry}>Try again</Button>
              </div>
            ) : preview ? (
              <FileView preview={preview} isCurrent={isCurrent} onChoose={setFileName} />
            ) : (
              <p className={styles.waiting}>Writing the files…</p>
            )}
          </div>
          {target !== 'theme' && optionNames && (
            <div key={target} role="group" aria-label="Options" className={styles.options}>
              <OptionFields format={target} />
            </div>
          )}
        </div>
      </div>
    </Modal>
  );
}
