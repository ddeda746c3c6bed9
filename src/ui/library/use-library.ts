import { useEffect, useState } from 'react';
import { readSavedThemes, unsavedDrafts } from '../../state/library.ts';
import { describeStorageError, useStorage } from '../../state/storage/database.ts';
import { readDrafts } from '../../state/storage/drafts.ts';
import type { Entry } from '../../state/storage/entries.ts';
import { latestOnly } from '../../worker/latest-only.ts';

interface Library {
  saved: Entry[];
  drafts: Entry[];
  /** Why saved themes could not be read. */
  failure: string | null;
}

async function readLibrary(): Promise<Library> {
  const drafts = await readDrafts();
  try {
    const saved = await readSavedThemes();
    return { saved, drafts: unsavedDrafts(drafts, saved), failure: null };
  } catch (error) {
    return { saved: [], drafts: unsavedDrafts(drafts, []), failure: describeStorageError(error) };
  }
}

/** What is stored, kept up to date with this tab and all others. Null while it is first read. */
export function useLibrary(): Library | null {
  const [library, setLibrary] = useState<Library | null>(null);
  useEffect(() => {
    const refresh = latestOnly<void, Library>({
      run: readLibrary,
      onResult: setLibrary,
      onError: reportError,
    });
    refresh();
    return useStorage.subscribe(({ changes }, before) => changes !== before.changes && refresh());
  }, []);
  return library;
}
