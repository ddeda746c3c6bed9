import { keysOf } from '../../../lib/records.ts';
import { useSettledTheme } from '../../../state/theme-store.ts';
import { useView } from '../../../state/view-store.ts';
import { Spacer, Toolbar } from '../../controls/Layout.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import styles from './Libraries.module.css';
import { LibraryCheck } from './LibraryCheck.tsx';
import { SHOWN_LIBRARIES, useShownLibrary } from './shown-libraries.ts';

const OPTIONS = keysOf(SHOWN_LIBRARIES).map((value) => ({
  value,
  label: SHOWN_LIBRARIES[value].label,
}));

export default function LibraryBar() {
  const { library } = useShownLibrary();
  const { settings } = useSettledTheme();
  const isStandard = useView((state) => state.level === 'standard');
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
          ? 'Its own components, styled only by your export.'
          : 'Libraries are shown at standard contrast.'}
      </p>
      <Spacer />
      <LibraryCheck settings={settings} format={SHOWN_LIBRARIES[library].file.format} />
    </Toolbar>
  );
}
