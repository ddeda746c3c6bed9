import { Plus } from 'lucide-react';
import { useState } from 'react';
import { deleteStored, putBack } from '../../state/library.ts';
import { openTheme } from '../../state/settings-store.ts';
import type { StoredTheme } from '../../state/storage/stored-theme.ts';
import { closeDialog } from '../../state/view-store.ts';
import { useWork } from '../../state/work.ts';
import { themeTitle } from '../../theme/lookup.ts';
import { newSettings, type ThemeSettings } from '../../theme/settings/schema.ts';
import { STYLES } from '../../theme/settings/styles.ts';
import { Loading } from '../controls/Boundary.tsx';
import { Button } from '../controls/Button.tsx';
import { ErrorText } from '../controls/Field.tsx';
import { Toolbar, ViewBody } from '../controls/Layout.tsx';
import { Modal } from '../controls/Modal.tsx';
import { TextInput } from '../controls/TextInput.tsx';
import { save } from '../shell/save.ts';
import { BackupButtons } from './BackupButtons.tsx';
import { CardShelf } from './CardShelf.tsx';
import { Comparison } from './Comparison.tsx';
import { Deleted } from './Deleted.tsx';
import { compareAction, StoredCard, type CardHandlers } from './StoredCard.tsx';
import styles from './Library.module.css';
import { STARTERS } from './starters.ts';
import { StorageNote } from './StorageNote.tsx';
import { ThemeCard } from './ThemeCard.tsx';
import { useLibrary } from './use-library.ts';

const folded = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

function matches(query: string, settings: ThemeSettings | undefined): boolean {
  if (query.trim() === '') return true;
  if (!settings) return false;
  const text = folded(`${themeTitle(settings)} ${STYLES[settings.style].label}`);
  // Digits occur somewhere in most hex values, so a seed counts only from its start.
  const startsSeed = (word: string) =>
    word.length >= 4 && settings.primary.replace('#', '').startsWith(word.replace('#', ''));
  return folded(query)
    .split(/\s+/)
    .every((word) => text.includes(word) || startsSeed(word));
}

function start(settings: ThemeSettings): void {
  openTheme(settings);
  closeDialog();
}

function Shelves({ query, onCompare, onDelete }: CardHandlers & { query: string }) {
  const library = useLibrary();
  if (!library) return <Loading />;
  const found = (themes: StoredTheme[]) =>
    themes.filter((stored) => matches(query, stored.restored?.settings));
  const [saved, drafts] = [found(library.saved), found(library.unsaved)];
  const starters = STARTERS.filter((settings) => matches(query, settings));
  const card = (stored: StoredTheme) => (
    <StoredCard key={stored.id} {...{ stored, onCompare, onDelete }} />
  );
  return (
    <>
      {library.failure && <ErrorText>{library.failure}</ErrorText>}
      {library.saved.length + library.unsaved.length > 0 && <StorageNote />}
      <CardShelf title="Saved" items={saved} first={20}>
        {card}
      </CardShelf>
      <CardShelf
        title="Unsaved work"
        hint="Kept as you go, so that opening a link or another theme loses nothing."
        items={drafts}
        first={5}
      >
        {card}
      </CardShelf>
      <CardShelf title="Starters" items={starters} first={STARTERS.length}>
        {(settings) => (
          <ThemeCard
            key={settings.name}
            title={settings.name}
            settings={settings}
            caption={STYLES[settings.style].label}
            onOpen={() => start(settings)}
            actions={[compareAction(() => onCompare(settings))]}
          />
        )}
      </CardShelf>
      {saved.length + drafts.length + starters.length === 0 && (
        <p role="status" className={styles.empty}>
          No theme has that in its name, seed or style.
        </p>
      )}
    </>
  );
}

export default function LibraryDialog() {
  const [query, setQuery] = useState('');
  const [compared, setCompared] = useState<ThemeSettings | null>(null);
  const [deleted, setDeleted] = useState<StoredTheme[]>([]);
  const lastDeleted = deleted.at(-1);

  async function remove(stored: StoredTheme) {
    if (await deleteStored(stored)) setDeleted((earlier) => [...earlier, stored]);
  }

  function undoDelete(stored: StoredTheme) {
    setDeleted(deleted.slice(0, -1));
    void putBack(stored);
  }

  const hasSource = Boolean(useWork()?.source);
  const footer = (
    <>
      <BackupButtons />
      <div className={styles.saving}>
        {hasSource && <Button onPress={() => save(true)}>Save as new</Button>}
        <Button variant="primary" onPress={() => save()}>
          Save theme
        </Button>
      </div>
    </>
  );
  return (
    <Modal title="Library" size="large" onClose={closeDialog} footer={footer}>
      {compared ? (
        <Comparison settings={compared} onBack={() => setCompared(null)} />
      ) : (
        <>
          <Toolbar>
            <TextInput
              type="search"
              aria-label="Search themes"
              placeholder="Search by name, seed or style"
              className={styles.search}
              value={query}
              onChange={({ target }) => setQuery(target.value)}
            />
            <Button icon={Plus} onPress={() => start(newSettings())}>
              New theme
            </Button>
          </Toolbar>
          {lastDeleted && (
            <Deleted
              key={lastDeleted.id}
              stored={lastDeleted}
              onUndo={() => undoDelete(lastDeleted)}
            />
          )}
          <ViewBody>
            <Shelves query={query} onCompare={setCompared} onDelete={remove} />
          </ViewBody>
        </>
      )}
    </Modal>
  );
}
