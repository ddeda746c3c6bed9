import { useMemo, useState } from 'react';
import { useTheme } from '../../state/theme-store.ts';
import { closeDialog } from '../../state/view-store.ts';
import { Modal } from '../controls/Modal.tsx';
import { LibraryCheck } from '../preview/libraries/LibraryCheck.tsx';
import { Actions } from './Actions.tsx';
import { useChoices } from './choices.ts';
import styles from './ExportDialog.module.css';
import { FailureNote } from './FailureNote.tsx';
import { FileView } from './FileView.tsx';
import { FormatList } from './FormatList.tsx';
import { OptionFields } from './OptionFields.tsx';
import { LiveFileStatus } from './live-file/LiveFileStatus.tsx';
import { useShownFile } from './use-shown-file.ts';
import { useTargets } from './use-targets.ts';
import { Waiting } from './Waiting.tsx';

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
  const { shown, isCurrent, problem, retry } = useShownFile(request, fileName);
  const { targets, ...describing } = useTargets();
  const description = targets?.find(({ id }) => id === target);
  // Plain CSS is for no library, until it is asked to be for Material Web.
  const isForLibrary = target !== 'css' || options?.materialWeb === true;
  return (
    <Modal
      title="Export"
      size="large"
      onClose={closeDialog}
      footer={
        <Actions
          request={request}
          label={description?.label ?? target}
          shown={shown}
          isCurrent={isCurrent}
        />
      }
    >
      {/* A library's own count, below, is the one that holds for its file. */}
      {!theme.settings.kept.some(({ library }) => library === target) && (
        <FailureNote theme={theme} />
      )}
      <LiveFileStatus isStrip />
      {targets && description ? (
        <div className={styles.layout}>
          <FormatList targets={targets} />
          <div className={styles.main}>
            <div className={styles.usage}>
              <div className={styles.heading}>
                <h3>{description.label}</h3>
                {isForLibrary && (
                  <LibraryCheck key={target} settings={theme.settings} format={target} />
                )}
              </div>
              {description.usage.map((line) => (
                <UsageLine
                  key={line}
                  line={line.replace('--md-', `--${options?.prefix ?? 'md'}-`)}
                />
              ))}
            </div>
            <div className={styles.file}>
              {shown && !problem ? (
                <FileView shown={shown} isCurrent={isCurrent} onChoose={setFileName} />
              ) : (
                <Waiting problem={problem} retry={retry} />
              )}
            </div>
            {Object.keys(description.options).length > 0 && (
              <div key={target} role="group" aria-label="Options" className={styles.options}>
                <OptionFields specs={description.options} />
              </div>
            )}
          </div>
        </div>
      ) : (
        <Waiting
          problem={describing.problem}
          retry={() => {
            describing.retry();
            retry();
          }}
        />
      )}
    </Modal>
  );
}
