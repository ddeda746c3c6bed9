import { tellWithUndo } from '../../state/announced-edits.ts';
import { notify } from '../../state/notices.ts';
import { currentSettings, edit } from '../../state/settings-store.ts';
import { useExplore } from './explore-store.ts';

/** Changes every unlocked part of the look, as one undo step. False if it could change nothing. */
export async function shuffle(): Promise<boolean> {
  const { shuffled } = await import('./shuffled.ts');
  const before = currentSettings();
  edit(shuffled(before, useExplore.getState().locked));
  if (currentSettings() !== before) return true;
  notify({ title: 'There is nothing to shuffle. Unlock a part first.' });
  return false;
}

/** For a key press, which may have been an accident. */
export async function shuffleAndTell(): Promise<void> {
  if (await shuffle()) tellWithUndo('Shuffled the look');
}
