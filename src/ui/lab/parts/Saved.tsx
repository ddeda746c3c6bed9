import { Check, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { editAndTell } from '../../../state/announced-edits.ts';
import {
  freeName,
  withoutSaved,
  withSaved,
  withSavedName,
  type SavedKey,
} from '../../../state/lab-edits.ts';
import { notify } from '../../../state/notices.ts';
import { editInTyping, endGesture, useSettings } from '../../../state/settings-store.ts';
import { LONGEST_NAME } from '../../../theme/settings/field.ts';
import { Button, IconButton } from '../../controls/Button.tsx';
import { Card } from '../../controls/Layout.tsx';
import { TextInput } from '../../controls/TextInput.tsx';
import styles from './Saved.module.css';
import { twinOf, type SavedItem } from './twin.ts';

const WORDS = {
  scales: { noun: 'Scale', usualName: 'Brand' },
  gradients: { noun: 'Gradient', usualName: 'Hero' },
};

interface AddProps<Key extends SavedKey> {
  kind: Key;
  name: string;
  onNameChange(name: string): void;
  /** Null while there is nothing to add. */
  made: SavedItem<Key> | null;
}

export function AddToTheme<Key extends SavedKey>(props: AddProps<Key>) {
  const { kind, name, onNameChange, made } = props;
  const { noun, usualName } = WORDS[kind];
  const settings = useSettings();
  const wanted = name.trim() || usualName;
  // A number after a name of the greatest length would not fit.
  const unusedName =
    freeName(settings, wanted) === wanted
      ? wanted
      : freeName(settings, wanted.slice(0, LONGEST_NAME - 3));
  const twin = made && twinOf(settings, kind, made);

  function add() {
    if (!made) return;
    if (twin) {
      notify({
        title: `This ${noun.toLowerCase()} is in the theme already, as ${twin.name || noun}`,
      });
      return;
    }
    editAndTell(`Added ${unusedName} to the theme`, (now) => {
      const change = withSaved(now, kind, { ...made, name: unusedName });
      onNameChange('');
      return change;
    });
  }

  return (
    <div className={styles.add}>
      <TextInput
        aria-label={`${noun} name`}
        maxLength={LONGEST_NAME}
        placeholder={twin?.name ?? unusedName}
        value={name}
        onChange={(event) => onNameChange(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && add()}
      />
      <Button icon={twin ? Check : Plus} isDisabled={!made} onPress={add}>
        {twin ? 'In the theme' : 'Add to theme'}
      </Button>
    </div>
  );
}

/** The theme's scales or gradients, to rename and remove. `pictures` has one for each. */
export function SavedList({ kind, pictures }: { kind: SavedKey; pictures: ReactNode[] }) {
  const settings = useSettings();
  const { noun } = WORDS[kind];
  if (settings[kind].length === 0) return null;
  return (
    <Card title={`${noun}s in your theme`} hint="They travel in the link and in the exports.">
      <ul className={styles.list}>
        {settings[kind].map(({ name }, index) => (
          <li key={index}>
            <TextInput
              aria-label={`Name of ${noun.toLowerCase()} ${index + 1}`}
              maxLength={LONGEST_NAME}
              placeholder={noun}
              value={name}
              onChange={({ target }) =>
                editInTyping(withSavedName(settings, kind, index, target.value))
              }
              onBlur={endGesture}
            />
            <div className={styles.picture}>{pictures[index]}</div>
            <IconButton
              icon={Trash2}
              label={`Remove ${name || noun}`}
              onPress={() =>
                editAndTell(`Removed ${name || noun}`, (now) => withoutSaved(now, kind, index))
              }
            />
          </li>
        ))}
      </ul>
    </Card>
  );
}
