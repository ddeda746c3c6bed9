// A piece of work is one theme, from when it is opened. Its autosave is a draft that only one tab
// may write. So no tab overwrites another's work, and opening a theme replaces nothing.
import { create } from 'zustand';
import { writeLink } from '../theme/settings/link.ts';
import { onSettled } from './gesture.ts';
import { newId, useSettingsStore, type Revision } from './settings-store.ts';
import { claimDraft, writeDraft } from './storage/drafts.ts';
import { toStored, type SavedVersion, type StoredTheme } from './storage/stored-theme.ts';
import { readTabNote, writeTabNote } from './storage/tab-note.ts';

interface Work {
  draftId: string;
  /** The link of the settings last autosaved. Null if the draft is due to be written. */
  storedLink: string | null;
  /** The saved theme that Save updates. */
  source: SavedVersion | null;
}

/** By `Revision.workId`. A link or starter that was only looked at is not listed. */
const useWorks = create<Record<string, Work>>(() => ({}));

export const workOf = (workId: string): Work | undefined => useWorks.getState()[workId];

const present = () => useSettingsStore.getState().present;

export const currentWork = (): Work | undefined => workOf(present().workId);

export function useWork(): Work | undefined {
  const workId = useSettingsStore((state) => state.present.workId);
  return useWorks((works) => works[workId]);
}

/** The work in this tab that writes to a draft, if any. Undo may still lead back to it. */
export const workIdOf = (draftId: string): string | undefined =>
  Object.entries(useWorks.getState()).find(([, work]) => work.draftId === draftId)?.[0];

function freshWork(source: SavedVersion | null): Work {
  const draftId = newId();
  void claimDraft(draftId);
  return { draftId, storedLink: null, source };
}

function autosave({ workId, link, settings, edited }: Revision): void {
  const work = workOf(workId) ?? (edited ? freshWork(null) : null);
  if (!work || work.storedLink === link) return;
  useWorks.setState({ [workId]: { ...work, storedLink: link } });
  void writeDraft(work.draftId, toStored(settings, work.source));
}

/** Ties work to a saved theme, which Save then updates. */
export function setSource(source: SavedVersion, workId = present().workId): void {
  const work = workOf(workId) ?? freshWork(source);
  useWorks.setState({ [workId]: { ...work, source, storedLink: null } });
  autosave(present());
}

/** Continues a draft in this tab. One that is in use elsewhere, or unreadable in part, is copied. */
export async function continueDraft(draft: StoredTheme, workId: string): Promise<void> {
  const before = workOf(workId);
  const isOurs = draft.link !== null && (await claimDraft(draft.id));
  // The work has this draft already, or an edit has meanwhile started another.
  if (workOf(workId) !== before || before?.draftId === draft.id) return;
  const work = isOurs ? { draftId: draft.id, source: draft.source } : freshWork(draft.source);
  const storedLink = draft.link ?? (draft.restored && writeLink(draft.restored.settings));
  useWorks.setState({ [workId]: { ...work, storedLink } });
}

/**
 * Takes up the work that this tab had before it was reloaded or discarded. The saved theme is known
 * at once, so Save makes no duplicate however slow the drafts are to read.
 */
export async function resumeTab({ workId, link }: Revision, drafts: Promise<StoredTheme[]>) {
  const note = readTabNote();
  if (note?.link !== link) return;
  const standIn = { ...freshWork(note.source), storedLink: link };
  useWorks.setState({ [workId]: standIn });
  // Another tab may have continued the draft while this one was discarded.
  const own = (await drafts).find((draft) => draft.id === note.draftId && draft.link === link);
  if (own && workOf(workId) === standIn) await continueDraft(own, workId);
}

/** Written at every change, because a tab that is discarded or crashes gets no last event. */
function noteTab(): void {
  const work = currentWork();
  writeTabNote(work ? { draftId: work.draftId, source: work.source, link: present().link } : null);
}

export function startKeepingWork(): void {
  noteTab();
  useWorks.subscribe(noteTab);
  onSettled((now) => {
    autosave(now);
    noteTab();
  });
  // Another theme can open in mid-gesture, before the last movements have settled.
  useSettingsStore.subscribe((now, before) => {
    if (now.present.workId !== before.present.workId) autosave(before.present);
  });
}
