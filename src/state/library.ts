import { del, entries, promisifyRequest, set, setMany, update, type UseStore } from 'idb-keyval';
import { quote } from '../lib/messages.ts';
import { themeTitle } from '../theme/lookup.ts';
import { LONGEST_NAME } from '../theme/settings/field.ts';
import { writeLink } from '../theme/settings/link.ts';
import { describeProblems } from '../theme/settings/restore.ts';
import type { ThemeSettings } from '../theme/settings/schema.ts';
import { notify } from './notices.ts';
import { currentSettings, edit, newId, opened, openSnapshot } from './settings-store.ts';
import { readShelf, writeShelf } from './storage/database.ts';
import { deleteDraft, readDrafts, writeDraft } from './storage/drafts.ts';
import { isClean, newestFirst, readEntry, toStored, type Entry } from './storage/entries.ts';
import { continueDraft, currentWork, currentWorkId, setSource, workIdOf } from './work.ts';

export const titleOf = ({ restored }: Entry): string =>
  restored ? themeTitle(restored.settings) : 'Damaged theme';

/** Newest first. A record that cannot be read is listed too. */
export async function readSavedThemes(): Promise<Entry[]> {
  const stored = await readShelf('themes', entries);
  return stored.map(([id, raw]) => readEntry('themes', String(id), raw)).toSorted(newestFirst);
}

/** The drafts that hold something which the saved themes do not. */
export function unsavedDrafts(drafts: readonly Entry[], saved: readonly Entry[]): Entry[] {
  const isInLibrary = ({ source }: Entry) =>
    saved.some(({ id, link }) => id === source?.id && link === source.link);
  // Other clean drafts are copies of what the user has deleted or saved over.
  const openId = currentWork()?.draftId;
  return drafts.filter((draft) => !isClean(draft) || (draft.id === openId && !isInLibrary(draft)));
}

const put = (id: string, record: unknown) =>
  writeShelf('themes', (store) => set(id, record, store));

export const putSavedThemes = (records: [id: string, record: unknown][]) =>
  writeShelf('themes', (store) => setMany(records, store));

/**
 * Writes over a saved theme only if it still is what this tab last saw. The check and the write are
 * one transaction, so two tabs cannot both succeed. Null if storage failed.
 */
async function replace(id: string, seenLink: string | null, settings: ThemeSettings) {
  let replaced = false;
  const written = await writeShelf('themes', (store) =>
    update(
      id,
      (stored: unknown) => {
        replaced =
          stored === undefined ||
          (seenLink !== null && readEntry('themes', id, stored).link === seenLink);
        return replaced ? toStored(settings) : stored;
      },
      store,
    ),
  );
  return written && replaced;
}

async function save(asNew: boolean): Promise<void> {
  const settings = currentSettings();
  const workId = currentWorkId();
  const source = asNew ? null : currentWork()?.source;
  const replaced = source ? await replace(source.id, source.link, settings) : false;
  if (replaced === null) return;
  const id = source && replaced ? source.id : newId();
  if (!replaced && !(await put(id, toStored(settings)))) return;
  setSource({ id, link: writeLink(settings) }, workId);
  // Otherwise the browser may clear the library when the disk runs low.
  void navigator.storage?.persist?.();

  const title = quote(themeTitle(settings));
  if (!source || replaced) return notify({ title: `Saved ${title} in the library` });
  notify({
    kind: 'problem',
    title: `Saved ${title} as a second theme`,
    text: 'It was changed elsewhere since you opened it, so the library now has both versions.',
  });
}

let lastSave = Promise.resolve();

/** Saves the open theme over the one it came from, or with `asNew` as another. */
export function saveOpenTheme(asNew = false): Promise<void> {
  // In turn, so that the second click of a double click knows what the first has saved.
  const next = () => save(asNew);
  return (lastSave = lastSave.then(next, next));
}

export async function openEntry(entry: Entry): Promise<void> {
  if (!entry.restored) return;
  const { settings, problems } = entry.restored;
  const snapshot = opened(settings, entry.shelf === 'drafts' ? workIdOf(entry.id) : undefined);
  if (entry.shelf === 'drafts') await continueDraft(entry, snapshot.workId);
  openSnapshot(snapshot);
  if (entry.shelf === 'themes' && entry.link !== null)
    setSource({ id: entry.id, link: entry.link });
  if (problems.length === 0) return;
  notify({
    kind: 'problem',
    title: 'This is a copy of what could be read',
    text: `${describeProblems(problems)}\nThe original stays unchanged in the library.`,
  });
}

export async function renameTheme({ id, link, restored }: Entry, name: string): Promise<void> {
  if (!restored) return;
  const settings = { ...restored.settings, name };
  const replaced = await replace(id, link, settings);
  if (replaced === false)
    notify({ kind: 'problem', title: 'Not renamed: it was changed in another tab' });
  const source = currentWork()?.source;
  if (!replaced || source?.id !== id || source.link !== link) return;
  edit({ name });
  setSource({ id, link: writeLink(settings) });
}

export async function duplicateTheme(settings: ThemeSettings): Promise<void> {
  const suffix = ' copy';
  const stem = themeTitle(settings).slice(0, LONGEST_NAME - suffix.length);
  await put(newId(), toStored({ ...settings, name: stem + suffix }));
}

const add = (id: string, record: unknown, store: UseStore) =>
  store('readwrite', (objects) => promisifyRequest(objects.add(record, id)));

/** Undoes a deletion. If the id has been written to since, both records stay. */
export async function putBack({ shelf, id, raw }: Entry): Promise<void> {
  if (shelf === 'drafts') {
    const isTaken = (await readDrafts()).some((draft) => draft.id === id);
    return writeDraft(isTaken ? newId() : id, raw);
  }
  await writeShelf(shelf, (store) => add(id, raw, store).catch(() => set(newId(), raw, store)));
}

/** False if storage failed. */
export async function deleteEntry({ shelf, id }: Entry): Promise<boolean> {
  const deleting =
    shelf === 'drafts' ? deleteDraft(id) : writeShelf(shelf, (store) => del(id, store));
  return (await deleting) !== null;
}
