import * as v from 'valibot';
import { isRecord } from '../../lib/records.ts';

export const BACKUP_VERSION = 1;
const MOST_BACKUP_THEMES = 20_000;

const backupSchema = v.object({
  tonewrightLibrary: v.number(),
  themes: v.array(v.object({ id: v.string(), record: v.unknown() })),
});

/** A whole library in one file. Records go in and out unread, so none is ever trimmed. */
export type Backup = v.InferOutput<typeof backupSchema>;

export const isBackup = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && 'tonewrightLibrary' in value;

export function checkBackup(value: unknown): Backup {
  if (!isBackup(value)) {
    throw new Error('This file is not a library backup. To open a single theme, use Import.');
  }
  if (Number(value.tonewrightLibrary) > BACKUP_VERSION) {
    throw new Error('A newer Tonewright made this backup. Restore it there.');
  }
  if (Array.isArray(value.themes) && value.themes.length > MOST_BACKUP_THEMES) {
    throw new Error(`A backup may hold ${MOST_BACKUP_THEMES.toLocaleString('en')} themes at most.`);
  }
  const { success, output, issues } = v.safeParse(backupSchema, value);
  if (!success) throw new Error(`This backup is damaged at “${v.getDotPath(issues[0])}”.`);
  return output;
}
