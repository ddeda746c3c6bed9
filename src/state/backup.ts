import { BACKUP_VERSION, type Backup } from '../theme/settings/backup.ts';
import { putSavedThemes } from './library.ts';
import { readLibrary } from './read-library.ts';
import { newId } from './settings-store.ts';
import { readDrafts } from './storage/drafts.ts';
import { readSavedThemes } from './storage/saved-themes.ts';

/** Whatever is stored, as text: even a damaged record, which may hold values that JSON lacks. */
export function storedAsText(value: unknown): string {
  const seen = new Set<unknown>();
  const tame = (_: string, part: unknown) => {
    if (typeof part === 'bigint') return String(part);
    if (typeof part !== 'object' || part === null) return part;
    return seen.has(part) ? null : (seen.add(part), part);
  };
  return `${JSON.stringify(value ?? null, tame, 1)}\n`;
}

/**
 * Every saved theme and all unsaved work, each record exactly as it is stored. If only a part can be
 * read, `failure` says what the backup lacks. If that leaves nothing, this rejects.
 */
export async function writeBackup(): Promise<{ text: string; failure: string | null }> {
  const { saved, unsaved, failure } = await readLibrary();
  const themes = [...saved, ...unsaved].map(({ id, raw }) => ({ id, record: raw }));
  if (failure && themes.length === 0) throw new Error(failure);
  const backup: Backup = { tonewrightLibrary: BACKUP_VERSION, themes };
  return { text: storedAsText(backup), failure };
}

/** Adds the themes that the library lacks, and replaces none. Null if the write failed. */
export async function restoreBackup({ themes }: Backup) {
  const present = [...(await readSavedThemes()), ...(await readDrafts())];
  const ids = new Set(present.map(({ id }) => id));
  const contents = new Set(present.map(({ raw }) => storedAsText(raw)));
  const missing = themes.filter(({ record }) => !contents.has(storedAsText(record)));
  const written = await putSavedThemes(
    missing.map(({ id, record }) => {
      const free = ids.has(id) ? newId() : id;
      ids.add(free);
      return [free, record];
    }),
  );
  return written && { added: missing.length, present: themes.length - missing.length };
}
