import { notify } from '../../state/notices.ts';
import { currentSettings, useSettingsStore } from '../../state/settings-store.ts';
import { applyLook } from './apply-look.ts';
import { useExplore } from './explore-store.ts';
import { PART_IDS } from './parts.ts';
import { shuffled } from './shuffled.ts';

/** A colour does not come again within this many steps, as long as its mood has another. */
const REMEMBERED_STEPS = 30;

export function shuffleLook(announcement?: string): void {
  const { locked } = useExplore.getState();
  if (locked.length === PART_IDS.length)
    return notify({ title: 'Every part is locked. Unlock one to shuffle it.' });
  const recent = useSettingsStore.getState().past.slice(-REMEMBERED_STEPS);
  const seen = recent.map(({ settings }) => settings.primary);
  applyLook(shuffled(currentSettings(), { locked, seen }), announcement);
}
