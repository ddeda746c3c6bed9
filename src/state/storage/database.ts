import { createStore, type UseStore } from 'idb-keyval';
import { create } from 'zustand';

/** What the user saved, and the autosave of each piece of work. */
export type Shelf = 'themes' | 'drafts';

/** The user's own font files lie apart, and trouble with them says nothing of saving themes. */
type AnyShelf = Shelf | 'fonts';

export const useStorage = create<{
  /** Why the last write failed, or null if it succeeded. */
  failure: string | null;
  /** Counts writes, in this tab and in others. */
  changes: number;
}>(() => ({ failure: null, changes: 0 }));

const countChange = () => useStorage.setState(({ changes }) => ({ changes: changes + 1 }));

let channel: BroadcastChannel | undefined;
const stores = new Map<AnyShelf, UseStore>();

/** Storage that is blocked can leave a request open for good, without an error. */
const PATIENCE_MS = 8000;

/** The id of the notice that tells of trouble with storage, so that only the latest shows. */
export const STORAGE_NOTICE = 'storage';

class SilenceError extends Error {}

export function within<Result>(milliseconds: number, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new SilenceError('This browser’s storage does not answer.')),
      milliseconds,
    );
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Rejects if storage fails or does not answer. */
export async function withShelf<Result>(
  shelf: AnyShelf,
  work: (store: UseStore) => Promise<Result>,
) {
  channel ??= Object.assign(new BroadcastChannel('tonewright'), { onmessage: countChange });
  const store = stores.get(shelf) ?? createStore(`tonewright-${shelf}`, shelf);
  stores.set(shelf, store);
  try {
    return await within(PATIENCE_MS, work(store));
  } catch (error) {
    // The connection may be what failed, so the next call makes another.
    stores.delete(shelf);
    throw error;
  }
}

export function describeStorageError(error: unknown): string {
  if (error instanceof SilenceError) return error.message;
  return error instanceof DOMException && error.name === 'QuotaExceededError'
    ? 'This browser’s storage is full.'
    : 'This browser’s storage is blocked or missing.';
}

/** Writes a theme or a draft. Null if that failed; `useStorage` then says why. */
export async function writeShelf<Result>(
  shelf: Shelf,
  work: (store: UseStore) => Promise<Result>,
): Promise<{ result: Result } | null> {
  try {
    const result = await withShelf(shelf, work);
    useStorage.setState({ failure: null });
    countChange();
    channel?.postMessage(shelf);
    return { result };
  } catch (error) {
    useStorage.setState({ failure: describeStorageError(error) });
    return null;
  }
}
