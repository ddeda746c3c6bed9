import { Plus } from 'lucide-react';
import { editAndTell, tellWithUndo } from '../../state/announced-edits.ts';
import { openTheme } from '../../state/settings-store.ts';
import { closeDialog, openDialog } from '../../state/view-store.ts';
import { Button } from '../controls/Button.tsx';
import { Spacer } from '../controls/Layout.tsx';
import { chooseTarget } from '../export/choices.ts';
import { PickFiles } from './PickFiles.tsx';
import styles from './Review.module.css';
import type { ReviewProps } from './Review.tsx';

export function ReviewActions({ files, subject, pending, isCurrent }: ReviewProps) {
  const { choice, settings, hasFindings } = pending;
  const { library } = choice;
  const isWhole = choice.kind === 'whole';

  function apply() {
    const title = `Imported ${subject}`;
    if (!isWhole) editAndTell(title, () => settings);
    else if (openTheme(settings, { edited: true })) tellWithUndo(title);
    // The next export is most likely back to where the theme came from.
    if (library) chooseTarget(library);
    closeDialog();
  }

  return (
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
      {library && (
        <Button
          className={styles.shortcut}
          isDisabled={!isCurrent}
          onPress={() => {
            apply();
            openDialog('export');
          }}
        >
          Open and export
        </Button>
      )}
      <Button variant="primary" autoFocus isDisabled={!isCurrent} onPress={apply}>
        {isWhole ? 'Open theme' : 'Apply to my theme'}
      </Button>
    </>
  );
}
