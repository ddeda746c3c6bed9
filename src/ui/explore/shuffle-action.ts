import { tellWithUndo } from '../../state/announced-edits.ts';
import { notify } from '../../state/notices.ts';
import { currentSettings, edit, useSettingsStore } from '../../state/settings-store.ts';
import { useExplore } from './explore-store.ts';

/** A colour does not come again within this many steps, as long as its mood has another. */
const REMEMBERED_STEPS = 30;

/** Changes every unlocked part of the look, as one undo step. False if it could change nothing. */
export async function shuffle(): Promise<boolean> {
  const { shuffled } = await import('./shuffled.ts');
  const before = currentSettings();
  const recent = useSettingsStore.getState().past.slice(-REMEMBERED_STEPS);
  const seen = recent.map(({ settings }) => settings.primary);
  edit(shuffled(before, { locked: useExplore.getState().locked, seen }));
  if (currentSettings() !== before) return true;
  notify({ title: 'There is nothing to shuffle. Unlock a part first.' });
  return false;
}

/** For a key press, which may have been an accident. */
export async function shuffleAndTell(): Promise<void> {
  if (await shuffle()) tellWithUndo('Shuffled the look');
}
