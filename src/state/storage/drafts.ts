// A write to IndexedDB can be lost when its tab closes. So each draft goes first into a journal in
// localStorage, which is synchronous, and leaves it once IndexedDB has the draft.
import { del, entries, set } from 'idb-keyval';
import { readShelf, within, writeShelf } from './database.ts';
import { isClean, newestFirst, readEntry, type Entry } from './entries.ts';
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

function journalled(): Entry[] {
  return keysStartingWith('localStorage', JOURNAL).map((key) => {
    const text = readText('localStorage', key) ?? '';
    const id = key.slice(JOURNAL.length);
    try {
      return readEntry('drafts', id, JSON.parse(text));
    } catch {
      return readEntry('drafts', id, text);
    }
  });
}

/** The app waits for drafts before it shows anything, so not for long. */
const PATIENCE_MS = 2000;

/** Newest first. Where IndexedDB fails, the journal alone. */
export async function readDrafts(): Promise<Entry[]> {
  const pending = journalled();
  const stored = await within(PATIENCE_MS, readShelf('drafts', entries)).catch(() => []);
  const all = [...pending, ...stored.map(([id, raw]) => readEntry('drafts', String(id), raw))];
  const newest = new Map<string, Entry>();
  for (const entry of all.toSorted(newestFirst))
    if (!newest.has(entry.id)) newest.set(entry.id, entry);
  return [...newest.values()];
}

/** Enough for every open tab to remember, over a reload, which saved theme it shows. */
const CLEAN_DRAFTS_KEPT = 20;

export function tidyDrafts(drafts: readonly Entry[]): void {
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
