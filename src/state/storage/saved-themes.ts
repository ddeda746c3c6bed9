import { entries, get } from 'idb-keyval';
import { withShelf } from './database.ts';
import { newestFirst, readStored, type StoredTheme } from './stored-theme.ts';

/** Newest first. A record that cannot be read is listed too. Rejects if storage fails. */
export async function readSavedThemes(): Promise<StoredTheme[]> {
  const records = await withShelf('themes', entries);
  return records.map(([id, raw]) => readStored('themes', String(id), raw)).toSorted(newestFirst);
}

/** Null if the library has no such theme. Rejects if storage fails. */
export async function readSavedTheme(id: string): Promise<StoredTheme | null> {
  const raw = await withShelf('themes', (store) => get(id, store));
  return raw === undefined ? null : readStored('themes', id, raw);
}
