// The app's bare address opens the work that was last open.
import { startHistory } from './history.ts';
import { dismiss, notify } from './notices.ts';
import { openStored } from './open-stored.ts';
import { useSettingsStore } from './settings-store.ts';
import { describeStorageError, STORAGE_NOTICE, within } from './storage/database.ts';
import { readJournal } from './storage/drafts.ts';
import { readSavedTheme } from './storage/saved-themes.ts';
import { isClean, type StoredTheme } from './storage/stored-theme.ts';
import { workIdOf } from './work.ts';

/** No theme is shown until the last one is found, so the wait is short. */
const PATIENCE_MS = 2000;

async function latestAmong(drafts: readonly StoredTheme[]): Promise<StoredTheme | undefined> {
  for (const draft of drafts) {
    if (!isClean(draft) || !draft.source) return draft;
    // A draft without edits stands for its saved theme, which may have been changed or deleted.
    const saved = await readSavedTheme(draft.source.id).catch(() => draft);
    if (saved) return saved.link === draft.link ? draft : saved;
  }
  return undefined;
}

const openAsFirst = (stored: StoredTheme | undefined) =>
  stored && openStored(stored, (revision) => useSettingsStore.setState(startHistory(revision)));

function warn(title: string, text: string): void {
  notify({ id: STORAGE_NOTICE, kind: 'problem', title, text });
}

/** The user may have begun something else by now, which is then not taken away. */
async function openLate(stored: StoredTheme | undefined): Promise<void> {
  dismiss(STORAGE_NOTICE);
  const { past, future } = useSettingsStore.getState();
  // What was opened from the journal meanwhile may be this very draft, with newer edits.
  if (!stored || workIdOf(stored.id)) return;
  if (past.length + future.length === 0) return openAsFirst(stored);
  notify({
    title: 'Your earlier work has loaded',
    actions: [{ label: 'Open it', run: () => void openStored(stored) }],
  });
}

/** Resolves when there is a theme to show. If storage is slow or fails, the user is told. */
export async function openLatestWork(drafts: Promise<StoredTheme[]>): Promise<void> {
  const latest = drafts.then(latestAmong);
  try {
    await openAsFirst(await within(PATIENCE_MS, latest));
  } catch {
    await openAsFirst(readJournal()[0]);
    warn('Your earlier work is slow to load', 'It will open when this browser’s storage answers.');
    void latest.then(openLate, (error: unknown) =>
      warn('Earlier work could not be read', describeStorageError(error)),
    );
  }
}
