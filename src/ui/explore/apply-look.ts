import { tellWithUndo } from '../../state/announced-edits.ts';
import { currentSettings, edit } from '../../state/settings-store.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { STARTERS } from '../library/starters.ts';
import { PIN_KEYS } from './parts.ts';

const handworkOf = (settings: ThemeSettings) =>
  JSON.stringify([...PIN_KEYS, 'kept' as const].flatMap((key): unknown[] => settings[key]));

/** Takes a look, as one undo step. Pins are out of sight, so their going is told. */
export function applyLook(look: ThemeSettings, announcement?: string): void {
  const before = handworkOf(currentSettings());
  if (!edit(look)) return;
  // Most starters have no pins, so a theme that had none also counts as not the designer's own.
  const wasOwn = !STARTERS.some((starter) => handworkOf(starter) === before);
  const isGone = wasOwn && before !== handworkOf(look);
  const title = isGone ? 'Pins and imported values went with the old colours' : announcement;
  if (title) tellWithUndo(title);
}
