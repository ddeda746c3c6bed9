import { messageOf } from '../lib/messages.ts';
import type { ThemeSettings } from '../theme/settings/schema.ts';
import { dismiss, notify } from './notices.ts';
import { currentSettings, edit, undo, useSettingsStore } from './settings-store.ts';

type Change = (now: ThemeSettings) => Partial<ThemeSettings>;

/** Makes an edit that may be refused, and then says why. False if it was. */
export function tryEdit(change: Change): boolean {
  try {
    edit(change(currentSettings()));
    return true;
  } catch (error) {
    notify({ kind: 'problem', title: 'Nothing was changed', text: messageOf(error) });
    return false;
  }
}

const UNDO_NOTICE = 'undo';

/** Tells of the step just taken. The notice goes at the next step, which its Undo would not mean. */
export function tellWithUndo(title: string): void {
  notify({ id: UNDO_NOTICE, title, actions: [{ label: 'Undo', run: undo }] });
  const stop = useSettingsStore.subscribe(({ present }, before) => {
    if (present === before.present) return;
    dismiss(UNDO_NOTICE);
    stop();
  });
}

/** For an edit whose effect may be out of sight. */
export function editAndTell(title: string, change: Change): void {
  const before = currentSettings();
  if (!tryEdit(change)) return;
  if (currentSettings() === before) notify({ title });
  else tellWithUndo(title);
}
