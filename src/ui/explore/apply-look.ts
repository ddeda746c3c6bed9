import { tellWithUndo } from '../../state/announced-edits.ts';
import { currentSettings, edit } from '../../state/settings-store.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { STARTERS } from '../library/starters.ts';
import { PIN_KEYS } from './parts.ts';

const handworkOf = (settings: ThemeSettings) =>
  JSON.stringify([...PIN_KEYS, 'kept' as const].flatMap((key): unknown[] => settings[key]));

/**
 * Applies a look as one undo step. If that removes the designer's pins or imported values, a notice
 * says so, because their controls are usually out of sight.
 */
export function applyLook(look: ThemeSettings, announcement?: string): void {
  const before = handworkOf(currentSettings());
  if (!edit(look)) return;
  // No notice is needed if the old pins and values were a starter's. Most starters have none, so
  // this also covers a theme that had nothing to lose.
  const wasOwn = !STARTERS.some((starter) => handworkOf(starter) === before);
  const isGone = wasOwn && before !== handworkOf(look);
  const title = isGone ? 'Pins and imported values went with the old colours' : announcement;
  if (title) tellWithUndo(title);
}
