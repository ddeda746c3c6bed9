import { closeDialog } from '../../state/view-store.ts';
import { Modal } from '../controls/Modal.tsx';

export default function ImportDialog() {
  return (
    <Modal title="Import" onClose={closeDialog}>
      This dialog is not built yet.
    </Modal>
  );
}
