import { messageOf } from '../color/messages.ts';
import type { ThemeSettings } from '../theme/settings/schema.ts';
import { notify } from './notices.ts';
import { currentSettings, edit, undo } from './settings-store.ts';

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

/** Tells of the step just taken, with an Undo that holds for as long as it is the latest. */
export function tellWithUndo(title: string): void {
  const after = currentSettings();
  notify({ title, actions: [{ label: 'Undo', run: () => currentSettings() === after && undo() }] });
}

/** For an edit whose effect may be out of sight. */
export function editAndTell(title: string, change: Change): void {
  const before = currentSettings();
  if (!tryEdit(change)) return;
  if (currentSettings() === before) notify({ title });
  else tellWithUndo(title);
}
