import { Button } from '../controls/Button.tsx';
import { ErrorText } from '../controls/Field.tsx';
import styles from './ExportDialog.module.css';

/** Stands in for what the worker has not delivered, and says why if it failed. */
export function Waiting({ problem, retry }: { problem: string | null; retry(): void }) {
  if (!problem) return <p className={styles.waiting}>Writing the files…</p>;
  return (
    <div className={styles.waiting}>
      <ErrorText>The files could not be made. {problem}</ErrorText>
      <Button onPress={retry}>Try again</Button>
    </div>
  );
}
