import { Undo2 } from 'lucide-react';
import { quote } from '../../lib/messages.ts';
import { titleOf } from '../../state/library.ts';
import type { Entry } from '../../state/storage/entries.ts';
import { Button } from '../controls/Button.tsx';
import styles from './Library.module.css';

/** In the dialog and not a notice, which the keyboard cannot reach from a dialog. */
export function Deleted({ entry, onUndo }: { entry: Entry; onUndo(): void }) {
  return (
    <div className={styles.deleted}>
      <span role="status">Deleted {quote(titleOf(entry))}</span>
      <Button autoFocus icon={Undo2} onPress={onUndo}>
        Undo
      </Button>
    </div>
  );
}
