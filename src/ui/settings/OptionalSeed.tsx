import { Lock, LockOpen } from 'lucide-react';
import { edit, editInGesture, endGesture, useSetting } from '../../state/settings-store.ts';
import type { KeyOf } from '../../theme/settings/schema.ts';
import { Button } from '../controls/Button.tsx';
import { ColorField } from '../controls/ColorField.tsx';
import { useReset } from './bound-controls.tsx';
import styles from './Sections.module.css';

interface OptionalSeedProps {
  setting: KeyOf<string | null>;
  label: string;
  implied: string | undefined;
  hint?: string;
  /** The switch that keeps this seed exactly, where there is one. */
  exact?: KeyOf<boolean>;
}

function ExactToggle({ setting, label }: { setting: KeyOf<boolean>; label: string }) {
  const isExact = useSetting(setting);
  return (
    <Button
      className={styles.seedAction}
      aria-label={`Keep exact ${label.toLowerCase()}`}
      aria-pressed={isExact}
      icon={isExact ? Lock : LockOpen}
      onPress={() => edit({ [setting]: !isExact })}
    >
      Exact
    </Button>
  );
}

/** A seed that the theme derives until the designer sets it. */
export function OptionalSeed({ setting, label, implied, hint, exact }: OptionalSeedProps) {
  const value = useSetting(setting);
  const adopt = (
    <Button
      className={styles.seedAction}
      aria-label={`Adopt ${label.toLowerCase()}`}
      isDisabled={!implied}
      onPress={() => edit({ [setting]: implied })}
    >
      Adopt
    </Button>
  );
  return (
    <ColorField
      {...{ label, value, implied, hint }}
      onChange={(color) => editInGesture({ [setting]: color })}
      onChangeEnd={endGesture}
      onClear={() => edit({ [setting]: null })}
      onReset={useReset(setting)}
      actions={value === null ? adopt : exact && <ExactToggle setting={exact} label={label} />}
    />
  );
}
