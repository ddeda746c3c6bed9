import { useEffect } from 'react';
import { counted } from '../../../lib/messages.ts';
import { useTheme } from '../../../state/theme-store.ts';
import { setView, showRole, useView } from '../../../state/view-store.ts';
import { roleLabel } from '../../../theme/lookup.ts';
import { Button } from '../../controls/Button.tsx';
import { Toolbar } from '../../controls/Layout.tsx';
import { useShownMode } from '../../controls/SchemeControls.tsx';
import { Select } from '../../controls/Select.tsx';
import { setPreview, usePreview } from '../preview-store.ts';
import styles from './Inspect.module.css';
import { useUseCount } from './Spotlight.tsx';

function finish() {
  setPreview({ isInspecting: false });
  setView({ highlighted: null });
}

function describeUses(count: number | null): string {
  if (count === null) return '';
  if (count === 0) return 'Not used on this screen.';
  return `Used in ${counted(count, 'place')} on this screen.`;
}

/** Says what inspecting does, and chooses the role whose uses are lit up. */
export default function InspectBar() {
  const theme = useTheme();
  const mode = useShownMode();
  const highlighted = useView((state) => state.highlighted);
  const screen = usePreview((state) => state.screen);
  const count = useUseCount((state) => state.count);
  const roles = Object.keys(theme.schemes.light.roles);
  const isGone = highlighted !== null && !roles.includes(highlighted);

  useEffect(() => {
    if (isGone) setView({ highlighted: null });
  }, [isGone]);

  useEffect(() => {
    function onKeyDown({ key, target, defaultPrevented }: KeyboardEvent) {
      const isForOther = target instanceof Element && target.closest('[role="dialog"], select');
      if (key === 'Escape' && !defaultPrevented && !isForOther) finish();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <Toolbar className={styles.bar}>
      <Select
        hideLabel
        label="Light up a role"
        className={styles.roles}
        options={[
          { value: '', label: 'Light up a role…' },
          ...roles.map((value) => ({ value, label: roleLabel(theme, value) })),
        ]}
        value={highlighted ?? ''}
        onChange={(role) => setView({ highlighted: role || null })}
      />
      <p aria-live="polite">
        {highlighted
          ? describeUses(count)
          : 'Point at anything to see its roles. Click to go to the setting that colours it.'}
      </p>

      {highlighted && count === 0 && screen !== 'gallery' && (
        <Button onPress={() => setPreview({ screen: 'gallery' })}>Look in Components</Button>
      )}
      {highlighted && <Button onPress={() => showRole(highlighted, mode)}>Edit this role</Button>}
      <Button onPress={finish}>Done</Button>
    </Toolbar>
  );
}
