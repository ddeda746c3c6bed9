import { TriangleAlert } from 'lucide-react';
import { showFailures } from '../contrast/contrast-store.ts';
import { Button } from '../controls/Button.tsx';
import styles from './TopBar.module.css';

export function FailureCount({ count }: { count: number }) {
  if (count === 0) return null;
  const noun = count === 1 ? 'contrast failure' : 'contrast failures';
  return (
    <Button
      variant="quiet"
      icon={TriangleAlert}
      className={styles.failures}
      aria-label={`${count} ${noun}`}
      onPress={showFailures}
    >
      <span>
        {count} <span className={styles.roomy}>{noun}</span>
      </span>
    </Button>
  );
}
