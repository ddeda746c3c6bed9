import { Lock, LockOpen } from 'lucide-react';
import { Button } from '../controls/Button.tsx';
import { toggleLock, useExplore } from './explore-store.ts';
import styles from './ExploreStrip.module.css';
import { PART_IDS, PARTS } from './parts.ts';

/** A lock for each part of the look, which holds against Shuffle and the starters alike. */
export function Locks() {
  const locked = useExplore((state) => state.locked);
  return (
    <div role="group" aria-label="Locks" className={styles.locks}>
      <span aria-hidden>Keep my</span>
      {PART_IDS.map((part) => (
        <Button
          key={part}
          variant="quiet"
          icon={locked.includes(part) ? Lock : LockOpen}
          aria-label={`Keep my ${PARTS[part].label.toLowerCase()}`}
          aria-pressed={locked.includes(part)}
          onPress={() => toggleLock(part)}
        >
          {PARTS[part].label}
        </Button>
      ))}
    </div>
  );
}
