import {
  Download,
  FolderInput,
  Library,
  Link,
  Monitor,
  Moon,
  Redo2,
  Sun,
  Undo2,
} from 'lucide-react';
import { useEffect } from 'react';
import { addressOf } from '../../state/address.ts';
import { setAppearance, useAppearance } from '../../state/appearance.ts';
import {
  editInGesture,
  endGesture,
  redo,
  undo,
  useSetting,
  useSettingsStore,
} from '../../state/settings-store.ts';
import { openDialog } from '../../state/view-store.ts';
import { themeTitle } from '../../theme/lookup.ts';
import { LONGEST_NAME } from '../../theme/settings/field.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { copyText } from '../controls/clipboard.ts';
import { Spacer } from '../controls/Layout.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { TextInput } from '../controls/TextInput.tsx';
import styles from './TopBar.module.css';

const APPEARANCES = [
  { value: 'light', label: 'Light', icon: Sun },
  { value: 'dark', label: 'Dark', icon: Moon },
  { value: 'system', label: 'System', icon: Monitor },
] as const;

function ThemeName() {
  const name = useSetting('name');
  useEffect(() => {
    document.title = name.trim() ? `${name} · Tonewright` : 'Tonewright';
  }, [name]);
  return (
    <TextInput
      aria-label="Theme name"
      className={styles.name}
      placeholder={themeTitle({ name: '' })}
      maxLength={LONGEST_NAME}
      value={name}
      onChange={(event) => editInGesture({ name: event.target.value })}
      onBlur={endGesture}
    />
  );
}

export function TopBar() {
  const canUndo = useSettingsStore((state) => state.past.length > 0);
  const canRedo = useSettingsStore((state) => state.future.length > 0);
  const appearance = useAppearance((state) => state.appearance);
  return (
    <header className={styles.bar}>
      <h1 className={styles.brand}>
        <img src="./icon.svg" alt="" width={24} height={24} />
        <span>Tonewright</span>
      </h1>
      <ThemeName />
      <IconButton icon={Undo2} label="Undo" isDisabled={!canUndo} onPress={undo} />
      <IconButton icon={Redo2} label="Redo" isDisabled={!canRedo} onPress={redo} />
      <Spacer />
      <Segmented
        label="Appearance"
        className={styles.wide}
        options={APPEARANCES}
        value={appearance}
        onChange={setAppearance}
      />
      <Button
        variant="quiet"
        icon={Library}
        className={styles.wide}
        onPress={() => openDialog('library')}
      >
        Library
      </Button>
      <Button
        variant="quiet"
        icon={FolderInput}
        aria-label="Import"
        onPress={() => openDialog('import')}
      >
        <span className={styles.wide}>Import</span>
      </Button>
      <Button
        icon={Link}
        className={styles.wide}
        onPress={() => copyText(addressOf(useSettingsStore.getState().present.link), 'the link')}
      >
        Share
      </Button>
      <Button
        variant="primary"
        icon={Download}
        aria-label="Export"
        onPress={() => openDialog('export')}
      >
        <span className={styles.wide}>Export</span>
      </Button>
    </header>
  );
}
