import { useState } from 'react';
import { counted } from '../../formats/import/catalog.ts';
import { closeDialog, openDialog, useView } from '../../state/view-store.ts';
import { Button } from '../controls/Button.tsx';
import { Modal } from '../controls/Modal.tsx';
import styles from './Invitation.module.css';
import { Invitation } from './Invitation.tsx';
import { Review } from './Review.tsx';
import { useImport } from './use-import.ts';

export default function ImportDialog() {
  const files = useView((state) => state.incoming);
  const outcome = useImport(files);
  const [text, setText] = useState('');
  const subject = files.length === 1 ? (files[0]?.name ?? '') : counted(files.length, 'file');
  if (outcome?.imported) {
    return <Review files={files} subject={subject} imported={outcome.imported} />;
  }
  return (
    <Modal title="Import" onClose={closeDialog}>
      {files.length > 0 && !outcome ? (
        <div className={styles.reading}>
          <p role="status">Reading {subject}…</p>
          <Button onPress={() => openDialog('import')}>Stop reading</Button>
        </div>
      ) : (
        <Invitation files={files} problem={outcome?.problem} text={text} onText={setText} />
      )}
    </Modal>
  );
}
