import { del, promisifyRequest, set, setMany, update, type UseStore } from 'idb-keyval';
import { quote } from '../lib/messages.ts';
import { themeTitle } from '../theme/lookup.ts';
import { LONGEST_NAME } from '../theme/settings/field.ts';
import { writeLink } from '../theme/settings/link.ts';
import type { ThemeSettings } from '../theme/settings/schema.ts';
import { notify } from './notices.ts';
import { edit, newId, type Revision } from './settings-store.ts';
import { writeShelf } from './storage/database.ts';
import { deleteDraft, readDrafts, writeDraft } from './storage/drafts.ts';
import { readStored, toStored, type StoredTheme } from './storage/stored-theme.ts';
import { currentWork, setSource, workOf } from './work.ts';

export const titleOf = ({ restored }: StoredTheme): string =>
  restored ? themeTitle(restored.settings) : 'Damaged theme';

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
          (seenLink !== null && readStored('themes', id, stored).link === seenLink);
        return replaced ? toStored(settings) : stored;
      },
      store,
    ),
  );
  return written && replaced;
}

async function save({ settings, link, workId }: Revision, asNew: boolean): Promise<void> {
  const source = asNew ? null : workOf(workId)?.source;
  const replaced = source ? await replace(source.id, source.link, settings) : false;
  if (replaced === null) return;
  const id = source && replaced ? source.id : newId();
  if (!replaced && !(await put(id, toStored(settings)))) return;
  setSource({ id, link }, workId);
  // Asks the browser not to clear the library by itself, as it may when the disk runs low.
  void navigator.storage?.persist?.();

  const title = quote(themeTitle(settings));
  if (!source || replaced) notify({ title: `Saved ${title} in the library` });
  else {
    notify({
      kind: 'problem',
      title: `Saved ${title} as a second theme`,
      text: 'It was changed elsewhere since you opened it, so the library now has both versions.',
    });
  }
}

let lastSave = Promise.resolve();

/** Saves a revision over the theme that its work came from, or with `asNew` as another. */
export function saveRevision(revision: Revision, asNew = false): Promise<void> {
  // Saves run in turn, so that the second click of a double click knows what the first has saved.
  const next = () => save(revision, asNew);
  return (lastSave = lastSave.then(next, next));
}

export async function renameTheme(
  { id, link, restored }: StoredTheme,
  name: string,
): Promise<void> {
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
export async function putBack({ shelf, id, raw }: StoredTheme): Promise<void> {
  if (shelf === 'drafts') {
    const drafts = await readDrafts().catch(() => null);
    const isFree = drafts?.every((draft) => draft.id !== id);
    return writeDraft(isFree ? id : newId(), raw);
  }
  await writeShelf(shelf, (store) => add(id, raw, store).catch(() => set(newId(), raw, store)));
}

/** False if storage failed. */
export async function deleteStored({ shelf, id }: StoredTheme): Promise<boolean> {
  const deleting =
    shelf === 'drafts' ? deleteDraft(id) : writeShelf(shelf, (store) => del(id, store));
  return (await deleting) !== null;
}
