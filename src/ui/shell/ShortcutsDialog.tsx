import { useState } from 'react';
import { closeDialog } from '../../state/view-store.ts';
import { Modal } from '../controls/Modal.tsx';
import { Switch } from '../controls/Switch.tsx';
import { setSingleKeys, SHORTCUTS, singleKeysAreOn } from './shortcuts.ts';
import styles from './ShortcutsDialog.module.css';

const PASTE = { keys: ['Mod+V'], label: 'Paste a colour, a logo or tokens' };

export default function ShortcutsDialog() {
  const [singleKeys, showSingleKeys] = useState(singleKeysAreOn);
  const modifier = /Mac|iPhone|iPad/.test(navigator.userAgent) ? 'Cmd' : 'Ctrl';
  return (
    <Modal title="Keyboard shortcuts" size="small" onClose={closeDialog}>
      <dl className={styles.list}>
        {[PASTE, ...SHORTCUTS].map(({ keys: [combination = ''], label }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {combination.split('+').map((key) => (
                <kbd key={key}>{key === 'Mod' ? modifier : key}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
      <Switch
        label="Single-key shortcuts"
        hint="They work outside text fields and previews."
        value={singleKeys}
        onChange={(on) => {
          setSingleKeys(on);
          showSingleKeys(singleKeysAreOn());
        }}
      />
    </Modal>
  );
}
