import { get } from 'idb-keyval';
import { useEffect, useState } from 'react';
import { useSettingsStore } from './settings-store.ts';
import { readShelf, useStorage } from './storage/database.ts';
import { readEntry } from './storage/entries.ts';
import { useWork } from './work.ts';

/** Whether the library holds the open theme as it is. Another tab may change or delete it. */
export function useIsSaved(): boolean {
  const id = useWork()?.source?.id;
  const [stored, setStored] = useState<{ id: string; link: string | null }>();
  useEffect(() => {
    if (id === undefined) return;
    const check = async () => {
      const raw = await readShelf('themes', (store) => get(id, store)).catch(() => undefined);
      setStored({ id, link: readEntry('themes', id, raw).link });
    };
    void check();
    return useStorage.subscribe(check);
  }, [id]);
  return useSettingsStore(
    ({ present }) => stored !== undefined && stored.id === id && stored.link === present.link,
  );
}
