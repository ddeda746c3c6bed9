import { TriangleAlert } from 'lucide-react';
import { formatRatio } from '../../color/contrast.ts';
import { setView } from '../../state/view-store.ts';
import { roleLabel } from '../../theme/lookup.ts';
import { SCHEMES } from '../../theme/roles.ts';
import type { Theme } from '../../theme/types.ts';
import { showFailures } from '../contrast/contrast-store.ts';
import { Button } from '../controls/Button.tsx';
import styles from './ExportDialog.module.css';

/** The last chance to hear that some text will be hard to read. */
export function FailureNote({ theme }: { theme: Theme }) {
  const { failures } = theme;
  const [worst] = failures.toSorted((a, b) => a.ratio / a.target - b.ratio / b.target);
  if (!worst) return null;
  const { label, level } = SCHEMES[worst.scheme];

  function review() {
    setView({ dialog: null, level });
    showFailures();
  }

  return (
    <div className={styles.failures}>
      <TriangleAlert aria-hidden />
      <p>
        <strong>
          {failures.length === 1
            ? 'One colour pair misses its contrast.'
            : `${failures.length} colour pairs miss their contrast.`}
        </strong>{' '}
        {roleLabel(theme, worst.foreground)} has {formatRatio(worst.ratio)} against{' '}
        {roleLabel(theme, worst.background)} and needs {worst.target}:1 ({label.toLowerCase()}).
      </p>
      <Button onPress={review}>Review</Button>
    </div>
  );
}
