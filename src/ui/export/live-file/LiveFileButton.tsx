import { useEffect } from 'react';
import { Button } from '../../controls/Button.tsx';
import { Popover } from '../../controls/Popover.tsx';
import styles from './LiveFile.module.css';
import { LiveFileStatus } from './LiveFileStatus.tsx';
import { resumeAfterReload } from './session.ts';
import { useLiveFile } from './store.ts';

export default function LiveFileButton() {
  const live = useLiveFile((state) => state.live);
  useEffect(() => void resumeAfterReload(), []);
  if (!live) return null;
  const isOn = live.status.kind === 'on';
  const text = isOn ? live.name : `${live.name}, paused`;
  const trigger = (
    <Button
      variant="quiet"
      aria-label={isOn ? `${text} is kept up to date` : text}
      className={styles.badge}
    >
      <span data-status={live.status.kind} className={styles.light} />
      <span className={styles.name}>{text}</span>
    </Button>
  );
  return (
    <Popover label="File that is kept up to date" placement="bottom end" trigger={trigger}>
      <LiveFileStatus />
    </Popover>
  );
}
