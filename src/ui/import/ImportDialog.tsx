import { useState } from 'react';
import { counted } from '../../lib/messages.ts';
import { closeDialog, openDialog, useView } from '../../state/view-store.ts';
import { Button } from '../controls/Button.tsx';
import { Modal } from '../controls/Modal.tsx';
import styles from './Invitation.module.css';
import { Invitation } from './Invitation.tsx';
import { Review } from './Review.tsx';
import { ReviewActions } from './ReviewActions.tsx';
import { usePendingImport } from './use-pending-import.ts';
import { useImport } from './use-import.ts';

export default function ImportDialog() {
  const files = useView((state) => state.incoming);
  const { reading, ...themes } = useImport(files);
  const [text, setText] = useState('');
  const subject = files.length === 1 ? (files[0]?.name ?? '') : counted(files.length, 'file');
  const pending = usePendingImport(reading?.imported);
  const review = pending && { files, subject, pending, ...themes };
  const reviewSize = pending?.hasFindings ? 'large' : 'small';
  const isReading = files.length > 0 && !reading;
  // One modal serves every step, so that the focus returns to where it was when it closes.
  return (
    <Modal
      title="Import"
      size={review ? reviewSize : 'medium'}
      footer={review && <ReviewActions {...review} />}
      onClose={closeDialog}
    >
      {review && <Review {...review} />}
      {isReading && (
        <div className={styles.reading}>
          <p role="status">Reading {subject}…</p>
          <Button autoFocus onPress={() => openDialog('import')}>
            Stop reading
          </Button>
        </div>
      )}
      {!review && !isReading && (
        <Invitation files={files} problem={reading?.problem} text={text} onText={setText} />
      )}
    </Modal>
  );
}
