import { createStore, del, delMany, get, set, values } from 'idb-keyval';
import { useSettingsStore } from '../../../state/settings-store.ts';
import type { OptionValues } from '../../../formats/export/options/spec.ts';
import type { ExportTarget } from '../../../worker/export.worker.ts';
import type { DiskFile } from './disk.ts';
import { readLiveNote, writeLiveNote } from './store.ts';

export interface Session {
  id: string;
  file: DiskFile;
  target: ExportTarget;
  label: string;
  options: Partial<OptionValues>;
  /** Which of the format's files it is, under the theme's name of that time. */
  part: { name: string; stem: string };
  /** The text that was written last. */
  written: string;
}

// A file's handle can be stored in IndexedDB only. If that fails, a reload ends the session.
const shelf = createStore('tonewright-live-file', 'sessions');

const quietly = async <Result>(work: () => Promise<Result>) => {
  try {
    return await work();
  } catch {
    return undefined;
  }
};

const currentLink = () => useSettingsStore.getState().present.link;

/** The note holds the theme's link, so that a tab which comes back with another theme does not write. */
export const noteSession = ({ id }: Session): void => writeLiveNote(`${id} ${currentLink()}`);

export const saveSession = (session: Session) =>
  quietly(() => set(session.id, { ...session, savedAt: Date.now() }, shelf));

export function forgetSession(id: string): void {
  writeLiveNote(null);
  void quietly(() => del(id, shelf));
}

const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

/** A tab that is closed leaves its session behind. */
export const forgetOldSessions = () =>
  quietly(async () => {
    const all = await values<Session & { savedAt: number }>(shelf);
    const old = all.filter(({ savedAt }) => Date.now() - savedAt > WEEK_MS);
    await delMany(
      old.map(({ id }) => id),
      shelf,
    );
  });

/** The session that this tab had before it was reloaded. */
export async function sessionBeforeReload(): Promise<{
  session: Session;
  isSameTheme: boolean;
} | null> {
  const [id = '', link] = (readLiveNote() ?? '').split(' ');
  const session = await quietly(() => get<Session>(id, shelf));
  if (!session) writeLiveNote(null);
  return session ? { session, isSameTheme: link === currentLink() } : null;
}
