import { ChevronDown, ScanSearch } from 'lucide-react';
import { parseColor } from '../../color/parse.ts';
import { inspect, useSelection } from '../../state/lab-store.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { CopyColor } from '../controls/ColorChip.tsx';
import { UseColor, UseColorChoices } from '../controls/UseColor.tsx';
import styles from './LabView.module.css';

/** Puts the selected colour to use. Where the row of uses has no room, a popover holds them. */
export function SelectionBar() {
  const shown = useSelection((state) => state.selected ?? state.main);
  return (
    <div role="group" aria-label="Selected colour" className={styles.selection}>
      {shown && (
        <>
          <UseColorChoices {...shown} />
          <span className={styles.folded}>
            <CopyColor color={parseColor(shown.color)} text={shown.color} />
            <UseColor
              {...shown}
              trigger={
                <Button>
                  Use as <ChevronDown aria-hidden />
                </Button>
              }
            />
          </span>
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
