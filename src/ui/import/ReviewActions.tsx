import { Plus } from 'lucide-react';
import { editAndTell, tellWithUndo } from '../../state/announced-edits.ts';
import { opened, openSnapshot } from '../../state/settings-store.ts';
import { closeDialog, openDialog } from '../../state/view-store.ts';
import { Button } from '../controls/Button.tsx';
import { Spacer } from '../controls/Layout.tsx';
import { PickFiles } from './PickFiles.tsx';
import type { ReviewProps } from './Review.tsx';

export function ReviewActions({ files, subject, pending }: ReviewProps) {
  const { choice, settings, hasFindings } = pending;
  const isWhole = choice.kind === 'whole';

  function apply() {
    const title = `Imported ${subject}`;
    if (isWhole) {
      openSnapshot({ ...opened(settings), edited: true });
      tellWithUndo(title);
    } else editAndTell(title, () => settings);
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
      <Button variant="primary" autoFocus onPress={apply}>
        {isWhole ? 'Open theme' : 'Apply to my theme'}
      </Button>
    </>
  );
}
