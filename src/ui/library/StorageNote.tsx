import { useEffect, useState } from 'react';
import { Button } from '../controls/Button.tsx';
import { backUp } from './BackupButtons.tsx';
import styles from './Library.module.css';

/** Shown unless the browser has promised to keep this site's storage. */
export function StorageNote() {
  const [isPersistent, setPersistent] = useState(true);
  useEffect(() => {
    const answer = navigator.storage?.persisted?.() ?? Promise.resolve(false);
    answer.then(setPersistent, () => setPersistent(false));
  }, []);
  if (isPersistent) return null;
  return (
    <div role="note" className={styles.note}>
      <p>
        Your themes are kept in this browser only, and it may clear them. Safari does after a week
        without a visit.
      </p>
      <Button onPress={backUp}>Download a backup</Button>
    </div>
  );
}
