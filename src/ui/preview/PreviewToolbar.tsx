import { SquareDashedMousePointer } from 'lucide-react';
import { memo } from 'react';
import { useThemeStore } from '../../state/theme-store.ts';
import { keysOf } from '../../lib/records.ts';
import { Button } from '../controls/Button.tsx';
import { Toolbar } from '../controls/Layout.tsx';
import { SchemeControls } from '../controls/SchemeControls.tsx';
import { Segmented, type Option } from '../controls/Segmented.tsx';
import { Select } from '../controls/Select.tsx';
import { setPreview, usePreview, type Comparison } from './preview-store.ts';
import styles from './PreviewToolbar.module.css';
import { SCREENS } from './screens.ts';

const SCREEN_OPTIONS = keysOf(SCREENS).map((value) => ({ value, label: SCREENS[value].label }));

const COMPARISONS: Option<Comparison>[] = [
  { value: 'off', label: 'Compare…' },
  { value: 'snapshot', label: 'vs snapshot' },
  { value: 'material', label: 'vs Material' },
];

export const PreviewToolbar = memo(function PreviewToolbar() {
  const { screen, comparison, snapshot, isInspecting } = usePreview();
  function compare(next: Comparison) {
    const isFirst = next === 'snapshot' && !snapshot;
    setPreview({ comparison: next, snapshot: isFirst ? useThemeStore.getState().theme : snapshot });
  }
  return (
    <Toolbar>
      <Segmented
        label="Screen"
        className={styles.screens}
        options={SCREEN_OPTIONS}
        value={screen}
        onChange={(next) => setPreview({ screen: next })}
      />
      <div className={styles.schemes}>
        <SchemeControls />
      </div>
      <Select
        hideLabel
        label="Compare"
        className={styles.compare}
        options={COMPARISONS}
        value={comparison}
        onChange={compare}
      />
      <Button
        icon={SquareDashedMousePointer}
        isDisabled={screen === 'libraries'}
        aria-pressed={isInspecting}
        onPress={() => setPreview({ isInspecting: !isInspecting })}
      >
        Inspect
      </Button>
    </Toolbar>
  );
});
