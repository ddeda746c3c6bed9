// Every piece of work is kept as a draft that one tab alone may write. So no tab can overwrite
// another's work, and opening a link or a saved theme never replaces what was open before.
import { create } from 'zustand';
import { writeLink } from '../theme/settings/link.ts';
import { readText, writeText } from './storage/web-storage.ts';
import { newId, useSettingsStore, type Snapshot } from './settings-store.ts';
import { claimDraft, writeDraft } from './storage/drafts.ts';
import { toStored, type Entry, type Source } from './storage/entries.ts';

interface Work {
  draftId: string;
  /** What the draft holds; null until it is first written. */
  storedLink: string | null;
  source: Source | null;
}

/** By `Snapshot.workId`. Work that was only looked at has no entry. */
const useWorks = create<Record<string, Work>>(() => ({}));

export const currentWorkId = () => useSettingsStore.getState().present.workId;

export const currentWork = (): Work | undefined => useWorks.getState()[currentWorkId()];

export function useWork(): Work | undefined {
  const workId = useSettingsStore((state) => state.present.workId);
  return useWorks((works) => works[workId]);
}

function freshWork(source: Source | null): Work {
  const draftId = newId();
  void claimDraft(draftId);
  return { draftId, storedLink: null, source };
}

/** Ties work to a saved theme, which Save then updates. */
export function setSource(source: Source, workId = currentWorkId()): void {
  const work = useWorks.getState()[workId] ?? freshWork(source);
  useWorks.setState({ [workId]: { ...work, source, storedLink: null } });
  keepCurrentWork();
}

/** Continues a draft in this tab. One that is in use elsewhere, or unreadable in part, is copied. */
export async function continueDraft(draft: Entry, workId: string): Promise<void> {
  const isOurs = draft.link !== null && (await claimDraft(draft.id));
  if (useWorks.getState()[workId]) return;
  const work = isOurs ? { draftId: draft.id, source: draft.source } : freshWork(draft.source);
  const storedLink = draft.link ?? (draft.restored && writeLink(draft.restored.settings));
  useWorks.setState({ [workId]: { ...work, storedLink } });
}

/** The work in this tab that writes to a draft, if any. Undo may still lead back to it. */
export const workIdOf = (draftId: string): string | undefined =>
  Object.entries(useWorks.getState()).find(([, work]) => work.draftId === draftId)?.[0];

function keep({ workId, link, settings, edited }: Snapshot): void {
  const work = useWorks.getState()[workId] ?? (edited ? freshWork(null) : null);
  if (!work || work.storedLink === link) return;
  useWorks.setState({ [workId]: { ...work, storedLink: link } });
  void writeDraft(work.draftId, toStored(settings, work.source));
}

const keepCurrentWork = (): void => keep(useSettingsStore.getState().present);

const TAB_DRAFT = 'draft';

/** The draft that this tab had before a reload. A link in a new tab is never anybody's draft. */
export const draftIdBeforeReload = (): string | null => readText('sessionStorage', TAB_DRAFT);

const noteTabDraft = () => writeText('sessionStorage', TAB_DRAFT, currentWork()?.draftId ?? null);

const GESTURE_SAVE_GAP_MS = 600;

export function startKeepingWork(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = () => {
    clearTimeout(timer);
    timer = undefined;
    keepCurrentWork();
  };
  useSettingsStore.subscribe(({ inGesture, present }, before) => {
    if (present.workId !== before.present.workId) keep(before.present);
    if (inGesture) timer ??= setTimeout(flush, GESTURE_SAVE_GAP_MS);
    else flush();
  });
  addEventListener('pagehide', () => {
    flush();
    noteTabDraft();
  });
  document.addEventListener('visibilitychange', flush);
}
