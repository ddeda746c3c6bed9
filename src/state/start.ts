import { defaultSettings } from '../theme/settings/schema.ts';
import { reportLink, startAddressSync, themeInAddress } from './address.ts';
import { startAppearance } from './appearance.ts';
import { startHistory } from './history.ts';
import { opened, useSettingsStore } from './settings-store.ts';
import { startBuilding } from './theme-store.ts';

export async function startState(): Promise<void> {
  startAppearance();
  const linked = themeInAddress();
  const snapshot = opened(linked?.settings ?? defaultSettings());
  if (linked) reportLink(linked, snapshot);
  useSettingsStore.setState(startHistory(snapshot));
  startBuilding();
  startAddressSync();
}
