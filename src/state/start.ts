import { reportLink, startAddressSync, themeInAddress } from './address.ts';
import { restoreAddress } from './address-writer.ts';
import { startAppearance } from './appearance.ts';
import { startBuilding } from './build-theme.ts';
import { settle } from './gesture.ts';
import { startHistory } from './history.ts';
import { openLatestWork } from './latest-work.ts';
import { opened, useSettingsStore } from './settings-store.ts';
import { readDrafts, tidyDrafts } from './storage/drafts.ts';
import { resumeTab, startKeepingWork } from './work.ts';

/** Opens the theme in the address, or else the latest work, and starts all that follows edits. */
export async function startState(): Promise<void> {
  startAppearance();
  restoreAddress();
  const linked = themeInAddress();
  const drafts = readDrafts();
  // Tidying and resuming a tab can do without the drafts: neither shows nor overwrites anything.
  const draftsIfRead = drafts.catch(() => []);
  if (linked) {
    const revision = opened(linked.settings);
    useSettingsStore.setState(startHistory(revision));
    reportLink(linked, revision);
    if (linked.problems.length === 0) void resumeTab(revision, draftsIfRead);
  } else await openLatestWork(drafts);

  startBuilding();
  startAddressSync();
  startKeepingWork();
  addEventListener('pagehide', settle);
  document.addEventListener('visibilitychange', settle);
  void draftsIfRead.then(tidyDrafts);
}
