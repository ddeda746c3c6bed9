import { ScanSearch } from 'lucide-react';
import { inspect, useSelection } from '../../state/lab-store.ts';
import { IconButton } from '../controls/Button.tsx';
import { UseColorChoices } from '../controls/UseColor.tsx';
import styles from './LabView.module.css';

/** Puts the selected colour to use with one click. */
export function SelectionBar() {
  const shown = useSelection((state) => state.selected ?? state.main);
  return (
    <div role="group" aria-label="Selected colour" className={styles.selection}>
      {shown && (
        <>
          <UseColorChoices {...shown} />
          <IconButton
            icon={ScanSearch}
            label="Inspect this colour"
            onPress={() => inspect(shown.color)}
          />
        </>
      )}
    </div>
  );
}
