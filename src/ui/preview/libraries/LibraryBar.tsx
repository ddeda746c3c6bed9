import { useEffect } from 'react';
import { keysOf } from '../../../lib/records.ts';
import { useSettledTheme } from '../../../state/theme-store.ts';
import { useView } from '../../../state/view-store.ts';
import type { FileChoice } from '../../../worker/libraries.worker.ts';
import { Spacer, Toolbar } from '../../controls/Layout.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { offerTarget } from '../../export/choices.ts';
import styles from './Libraries.module.css';
import { LibraryCheck } from './LibraryCheck.tsx';
import { SHOWN_LIBRARIES, useShownLibrary, type ShownLibrary } from './shown-libraries.ts';

const OPTIONS = keysOf(SHOWN_LIBRARIES).map((value) => ({
  value,
  label: SHOWN_LIBRARIES[value].label,
}));

/** Export then opens on the file that is at work on the screen. */
function offerExport(library: ShownLibrary): void {
  const { format, options = {} }: FileChoice = SHOWN_LIBRARIES[library].file;
  offerTarget(format, options.materialWeb ? { materialWeb: true } : {});
}

export default function LibraryBar() {
  const { library } = useShownLibrary();
  const { settings } = useSettledTheme();
  const isStandard = useView((state) => state.level === 'standard');
  useEffect(() => offerExport(library), [library]);
  return (
    <Toolbar>
      <Segmented
        label="Component library"
        options={OPTIONS}
        value={library}
        onChange={(next) => useShownLibrary.setState({ library: next })}
      />
      <p className={styles.note}>
        {isStandard
          ? 'Real components, styled only by your export. shadcn/ui and more are in Export.'
          : 'Libraries are shown at standard contrast.'}
      </p>
      <Spacer />
      <LibraryCheck settings={settings} format={SHOWN_LIBRARIES[library].file.format} />
    </Toolbar>
  );
}
