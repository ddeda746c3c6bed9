// A write to IndexedDB can be lost when its tab closes. So each draft goes first into a journal in
// localStorage, which is synchronous, and leaves it once IndexedDB has the draft.
import { del, entries, set } from 'idb-keyval';
import { withShelf, writeShelf } from './database.ts';
import { isClean, newestFirst, readStored, type StoredTheme } from './stored-theme.ts';
import { keysStartingWith, readText, writeText } from './web-storage.ts';

const JOURNAL = 'journal:';

export async function writeDraft(id: string, record: unknown): Promise<void> {
  const text = JSON.stringify(record);
  writeText('localStorage', JOURNAL + id, text);
  const written = await writeShelf('drafts', (store) => set(id, record, store));
  if (written && readText('localStorage', JOURNAL + id) === text) {
    writeText('localStorage', JOURNAL + id, null);
  }
}

export function deleteDraft(id: string) {
  writeText('localStorage', JOURNAL + id, null);
  return writeShelf('drafts', (store) => del(id, store));
}

function readJournalled(key: string): StoredTheme {
  const text = readText('localStorage', key) ?? '';
  const id = key.slice(JOURNAL.length);
  try {
    return readStored('drafts', id, JSON.parse(text));
  } catch {
    return readStored('drafts', id, text);
  }
}

/** The drafts that IndexedDB may not have yet, newest first. */
export const readJournal = (): StoredTheme[] =>
  keysStartingWith('localStorage', JOURNAL).map(readJournalled).toSorted(newestFirst);

/** Newest first. Rejects if storage fails, since a part of the list would pass for all of it. */
export async function readDrafts(): Promise<StoredTheme[]> {
  const pending = readJournal();
  const records = await withShelf('drafts', entries);
  const all = [...pending, ...records.map(([id, raw]) => readStored('drafts', String(id), raw))];
  const newest = new Map<string, StoredTheme>();
  for (const draft of all.toSorted(newestFirst))
    if (!newest.has(draft.id)) newest.set(draft.id, draft);
  return [...newest.values()];
}

/** A draft without edits only records which saved theme was open, so a few are enough. */
const CLEAN_DRAFTS_KEPT = 20;

export function tidyDrafts(drafts: readonly StoredTheme[]): void {
  for (const { id } of drafts.filter(isClean).slice(CLEAN_DRAFTS_KEPT)) void deleteDraft(id);
}

const ownDrafts = new Set<string>();

/** Takes the sole right to write a draft, for as long as this tab lives. False if another has it. */
export async function claimDraft(id: string): Promise<boolean> {
  if (ownDrafts.has(id)) return true;
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(false);
    const hold = (lock: Lock | null) => {
      if (lock) ownDrafts.add(id);
      resolve(lock !== null);
      return lock && new Promise(() => {});
    };
    navigator.locks
      .request(`tonewright-draft-${id}`, { ifAvailable: true }, hold)
      .catch(() => resolve(false));
  });
}
