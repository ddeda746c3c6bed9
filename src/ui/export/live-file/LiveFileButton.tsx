import { useEffect } from 'react';
import { Button } from '../../controls/Button.tsx';
import { Popover } from '../../controls/Popover.tsx';
import styles from './LiveFile.module.css';
import { LiveFileStatus } from './LiveFileStatus.tsx';
import { resumeAfterReload } from './session.ts';
import { useLiveFile } from './store.ts';
import { wordsFor } from './words.ts';

export default function LiveFileButton() {
  const live = useLiveFile((state) => state.live);
  useEffect(() => void resumeAfterReload(), []);
  if (!live) return null;
  const trigger = (
    <Button variant="quiet" aria-label={wordsFor(live).title} className={styles.badge}>
      <span data-status={live.status.kind} className={styles.light} />
      <span className={styles.name}>
        {live.status.kind === 'on' ? live.name : `${live.name}, paused`}
      </span>
    </Button>
  );
  return (
    <Popover label="File that is kept up to date" placement="bottom end" trigger={trigger}>
      <LiveFileStatus />
    </Popover>
  );
}
