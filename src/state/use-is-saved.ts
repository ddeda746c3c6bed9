import { useEffect, useState } from 'react';
import { useSettingsStore } from './settings-store.ts';
import { useStorage } from './storage/database.ts';
import { readSavedTheme } from './storage/saved-themes.ts';
import type { StoredTheme } from './storage/stored-theme.ts';
import { useWork } from './work.ts';

/** Whether the library is known to hold the open theme as it is. Another tab may change it. */
export function useIsSaved(): boolean {
  const id = useWork()?.source?.id;
  const [saved, setSaved] = useState<StoredTheme | null>(null);
  useEffect(() => {
    if (id === undefined) return;
    const check = async () => setSaved(await readSavedTheme(id).catch(() => null));
    void check();
    return useStorage.subscribe(check);
  }, [id]);
  return useSettingsStore(({ present }) => saved?.id === id && saved?.link === present.link);
}
