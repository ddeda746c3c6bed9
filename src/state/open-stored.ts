import { describeProblems } from '../theme/settings/restore.ts';
import { notifyAboutWork } from './per-work.ts';
import { opened, openRevision } from './settings-store.ts';
import type { StoredTheme } from './storage/stored-theme.ts';
import { continueDraft, setSource, workIdOf } from './work.ts';

/** Opens a saved theme, or continues a draft. What can be read only in part opens as a copy. */
export async function openStored(stored: StoredTheme, open = openRevision): Promise<void> {
  const { shelf, id, link, restored } = stored;
  if (restored) {
    const revision = opened(restored.settings, shelf === 'drafts' ? workIdOf(id) : undefined);
    if (shelf === 'drafts') await continueDraft(stored, revision.workId);
    open(revision);
  }
  if (link === null) {
    notifyAboutWork({
      kind: 'problem',
      title: restored ? 'This is a copy of what could be read' : 'Your last theme is damaged',
      text: `${describeProblems(restored?.problems ?? [])}\nThe original stays unchanged in the library.`.trim(),
    });
  } else if (shelf === 'themes') setSource({ id, link });
}
