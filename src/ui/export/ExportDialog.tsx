import { closeDialog } from '../../state/view-store.ts';
import { Modal } from '../controls/Modal.tsx';

export default function ExportDialog() {
  return (
    <Modal title="Export" onClose={closeDialog}>
      This dialog is not built yet.
    </Modal>
  );
}
