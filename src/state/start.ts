import { describeProblems } from '../theme/settings/restore.ts';
import { defaultSettings } from '../theme/settings/schema.ts';
import { reportLink, restoreLastAddress, startAddressSync, themeInAddress } from './address.ts';
import { startAppearance } from './appearance.ts';
import { startHistory } from './history.ts';
import { notify } from './notices.ts';
import { opened, useSettingsStore, type Snapshot } from './settings-store.ts';
import { readDrafts, tidyDrafts } from './storage/drafts.ts';
import type { Entry } from './storage/entries.ts';
import { startBuilding } from './theme-store.ts';
import { continueDraft, draftIdBeforeReload, startKeepingWork } from './work.ts';

async function resumeLatest([latest]: Entry[]): Promise<Snapshot> {
  const snapshot = opened(latest?.restored?.settings ?? defaultSettings());
  if (!latest) return snapshot;
  await continueDraft(latest, snapshot.workId);
  if (latest.link === null) {
    notify({
      kind: 'problem',
      title: 'Your last theme could not be read in full',
      text: `${describeProblems(latest.restored?.problems ?? [])}\nIt is kept unchanged in the library.`.trim(),
    });
  }
  return snapshot;
}

/** Opens the theme in the address, or else the latest work, and starts all that follows edits. */
export async function startState(): Promise<void> {
  startAppearance();
  restoreLastAddress();
  const linked = themeInAddress();
  const ownDraftId = draftIdBeforeReload();
  const drafts = readDrafts();
  const snapshot = linked ? opened(linked.settings) : await resumeLatest(await drafts);
  if (linked) reportLink(linked, snapshot);

  useSettingsStore.setState(startHistory(snapshot));
  startBuilding();
  startAddressSync();
  startKeepingWork();

  void drafts.then((all) => {
    tidyDrafts(all);
    const own = all.find(({ id, link }) => id === ownDraftId && link === snapshot.link);
    if (own && linked?.problems.length === 0) void continueDraft(own, snapshot.workId);
  });
}
