import { dismiss, notify } from './notices.ts';
import { currentSettings, edit, undo, useSettingsStore, type Change } from './settings-store.ts';

const UNDO_NOTICE = 'undo';

/**
 * Announces the step just taken, with an Undo button. The notice is removed at the next step,
 * because its button would then undo that step instead.
 */
export function tellWithUndo(title: string): void {
  notify({ id: UNDO_NOTICE, title, actions: [{ label: 'Undo', run: undo }] });
  const stop = useSettingsStore.subscribe(({ present }, before) => {
    if (present === before.present) return;
    dismiss(UNDO_NOTICE);
    stop();
  });
}

/** Makes an edit and announces it, for when its effect may be out of sight. */
export function editAndTell(title: string, change: Change): void {
  const before = currentSettings();
  if (!edit(change)) return;
  if (currentSettings() === before) notify({ title });
  else tellWithUndo(title);
}
