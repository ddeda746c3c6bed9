import { useEffect, useState } from 'react';
import { readLibrary, type Library } from '../../state/read-library.ts';
import { useStorage } from '../../state/storage/database.ts';
import { latestOnly } from '../../worker/latest-only.ts';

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
