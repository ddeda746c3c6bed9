import { Button } from '../../controls/Button.tsx';
import { classes } from '../../controls/classes.ts';
import styles from './LiveFile.module.css';
import { carryOn, stop } from './session.ts';
import { useLiveFile } from './store.ts';
import { wordsFor } from './words.ts';

/** What is happening to the live file, and the way to stop it. */
export function LiveFileStatus({ isStrip }: { isStrip?: boolean }) {
  const live = useLiveFile((state) => state.live);
  if (!live) return null;
  const { title, text, goOn } = wordsFor(live);
  return (
    <div data-status={live.status.kind} className={classes(styles.status, isStrip && styles.strip)}>
      <p role="status">
        <strong>{title}</strong> {text}
      </p>
      <div>
        {goOn && <Button onPress={carryOn}>{goOn}</Button>}
        <Button onPress={stop}>Stop</Button>
      </div>
    </div>
  );
}
