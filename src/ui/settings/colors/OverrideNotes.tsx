import { capitalise } from '../../../lib/casing.ts';
import { edit, useSetting, useSettingsStore } from '../../../state/settings-store.ts';
import { MODES, type Accent } from '../../../theme/roles.ts';
import { pinsIn } from '../../../theme/settings/pins.ts';
import { darkSeedKey, swapped } from '../../../theme/settings/schema.ts';
import { Hint } from '../../controls/Field.tsx';
import { revealControl } from '../reveal-control.ts';
import styles from '../Sections.module.css';

const Note = ({ text, action, run }: { text: string; action: string; run(): void }) => (
  <Hint>
    {text}{' '}
    <button type="button" className={styles.link} onClick={run}>
      {action}
    </button>
  </Hint>
);

/** A dark seed or a pin is set out of sight, and would make the colour's field seem to do nothing. */
export function OverrideNotes({ accent }: { accent: Accent }) {
  const darkSeed = useSetting(darkSeedKey(accent));
  const role = useSettingsStore(({ present }) => swapped(accent, present.settings));
  const pinnedMode = useSettingsStore(({ present }) =>
    MODES.find((mode) => pinsIn(present.settings, mode).has(role)),
  );
  return (
    <>
      {pinnedMode && (
        <Note
          text={`A pin overrides it in ${pinnedMode} mode.`}
          action="Show the pin"
          run={() => revealControl(role, pinnedMode)}
        />
      )}
      {darkSeed !== null && (
        <Note
          text={`Dark mode has its own, ${darkSeed}.`}
          action={`Follow ${capitalise(accent)}`}
          run={() => edit({ [darkSeedKey(accent)]: null })}
        />
      )}
    </>
  );
}
