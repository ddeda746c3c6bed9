import { Check, CloudOff, Monitor, Moon, Sun } from 'lucide-react';
import { useEffect } from 'react';
import { useIsSaved } from '../../state/use-is-saved.ts';
import { setAppearance, useAppearance } from '../../state/appearance.ts';
import { editInTyping, endGesture, useSetting } from '../../state/settings-store.ts';
import { useStorage } from '../../state/storage/database.ts';
import { themeTitle } from '../../theme/lookup.ts';
import { LONGEST_NAME, plainText } from '../../theme/settings/field.ts';
import { Button } from '../controls/Button.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { TextInput } from '../controls/TextInput.tsx';
import { save } from './save.ts';
import styles from './TopBar.module.css';

export function ThemeName() {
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
      onChange={(event) => editInTyping({ name: plainText(event.target.value) })}
      onBlur={endGesture}
      onKeyDown={({ key }) => key === 'Enter' && endGesture()}
    />
  );
}

export function SaveButton() {
  const isSaved = useIsSaved();
  const cannotSave = useStorage(({ failure }) => failure !== null);
  const idleIcon = isSaved ? Check : undefined;
  return (
    <Button variant="quiet" icon={cannotSave ? CloudOff : idleIcon} onPress={() => save()}>
      {cannotSave ? 'Not saved' : isSaved ? 'Saved' : 'Save'}
    </Button>
  );
}

const APPEARANCES = [
  { value: 'light', label: 'Light', icon: Sun },
  { value: 'dark', label: 'Dark', icon: Moon },
  { value: 'system', label: 'System', icon: Monitor },
] as const;

export function AppearanceChoice() {
  const appearance = useAppearance((state) => state.appearance);
  return (
    <Segmented
      label="Appearance"
      options={APPEARANCES}
      value={appearance}
      onChange={setAppearance}
    />
  );
}
