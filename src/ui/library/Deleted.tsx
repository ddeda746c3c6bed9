import { Undo2 } from 'lucide-react';
import { quote } from '../../lib/messages.ts';
import { titleOf } from '../../state/library.ts';
import type { StoredTheme } from '../../state/storage/stored-theme.ts';
import { Button } from '../controls/Button.tsx';
import styles from './Library.module.css';

/** This is not a notice, because the keyboard cannot reach a notice while a dialog is open. */
export function Deleted({ stored, onUndo }: { stored: StoredTheme; onUndo(): void }) {
  return (
    <div className={styles.deleted}>
      <span role="status">Deleted {quote(titleOf(stored))}</span>
      <Button autoFocus icon={Undo2} onPress={onUndo}>
        Undo
      </Button>
    </div>
  );
}
