import { describeStorageError } from './storage/database.ts';
import { readDrafts, readJournal } from './storage/drafts.ts';
import { readSavedThemes } from './storage/saved-themes.ts';
import { isClean, type StoredTheme } from './storage/stored-theme.ts';
import { currentWork } from './work.ts';

export interface Library {
  saved: StoredTheme[];
  /** The drafts that hold something which the saved themes do not. */
  unsaved: StoredTheme[];
  /** Says what could not be read, and why. Null if the two lists are complete. */
  failure: string | null;
}

function unsavedAmong(drafts: readonly StoredTheme[], saved: readonly StoredTheme[]) {
  const isInLibrary = ({ source }: StoredTheme) =>
    saved.some(({ id, link }) => id === source?.id && link === source.link);
  // A draft without edits only copies a saved theme. If that theme has since been deleted or saved
  // over, the copy counts as unsaved work only while it is open in this tab.
  const openId = currentWork()?.draftId;
  return drafts.filter((draft) => !isClean(draft) || (draft.id === openId && !isInLibrary(draft)));
}

/** All that can be read of what is stored. */
export async function readLibrary(): Promise<Library> {
  const unread: string[] = [];
  let cause = '';
  const otherwise = (subject: string, known: StoredTheme[]) => (error: unknown) => {
    unread.push(subject);
    cause = describeStorageError(error);
    return known;
  };
  const [saved, drafts] = await Promise.all([
    readSavedThemes().catch(otherwise('saved themes', [])),
    readDrafts().catch(otherwise('unsaved work', readJournal())),
  ]);
  const failure = cause && `Your ${unread.toSorted().join(' and ')} could not be read. ${cause}`;
  return { saved, unsaved: unsavedAmong(drafts, saved), failure: failure || null };
}
