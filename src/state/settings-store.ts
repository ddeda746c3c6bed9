import { create } from 'zustand';
import { messageOf } from '../lib/messages.ts';
import { writeLink } from '../theme/settings/link.ts';
import { checkChange } from '../theme/settings/restore.ts';
import {
  defaultSettings,
  newSettings,
  type SettingKey,
  type ThemeSettings,
} from '../theme/settings/schema.ts';
import { record, startHistory, stepBack, stepForward, type History } from './history.ts';
import { droppingLentDarkSeeds } from './lent-dark-seeds.ts';
import { notify } from './notices.ts';
import { paced } from './pace.ts';

/** One step of the undo history. It names its work, so Undo also returns to the theme then open. */
export interface Revision {
  settings: ThemeSettings;
  /** The fragment for `settings`, and so a cheap way to compare them. */
  link: string;
  /** Which piece of work this is. It changes when another theme is opened, not on an edit. */
  workId: string;
  /** The user made this state. An opened theme is not stored until it is edited. */
  edited: boolean;
}

export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');

export const opened = (settings: ThemeSettings, workId = newId()): Revision => ({
  settings,
  link: writeLink(settings),
  workId,
  edited: false,
});

export const useSettingsStore = create<History<Revision>>(() =>
  startHistory(opened(newSettings())),
);

const { getState, setState } = useSettingsStore;

export const currentSettings = (): ThemeSettings => getState().present.settings;

const useShown = create<ThemeSettings>(currentSettings);
const show = paced(() => useShown.setState(currentSettings(), true));
useSettingsStore.subscribe(({ inGesture }) => (inGesture ? show.soon() : show.now()));

/** The settings as controls show them. In a gesture they may trail by a few frames. */
export const useSettings = (): ThemeSettings => useShown();

export const useSetting = <Key extends SettingKey>(key: Key): ThemeSettings[Key] =>
  useShown((settings) => settings[key]);

/** A change, or a function that works one out and may throw with the reason why it cannot. */
export type Change = Partial<ThemeSettings> | ((now: ThemeSettings) => Partial<ThemeSettings>);

/** Null, with a notice that says why, if the result would not be a valid theme. */
function changed(settings: ThemeSettings, change: Change): ThemeSettings | null {
  try {
    const given = typeof change === 'function' ? change(settings) : change;
    return checkChange(settings, droppingLentDarkSeeds(settings, given));
  } catch (error) {
    notify({ kind: 'problem', title: 'Nothing was changed', text: messageOf(error) });
    return null;
  }
}

function apply(change: Change, gesture: boolean): boolean {
  const { present } = getState();
  const settings = changed(present.settings, change);
  if (!settings) return false;
  const link = writeLink(settings);
  if (link !== present.link)
    setState(record(getState(), { ...present, settings, link, edited: true }, gesture));
  return true;
}

/** Changes settings as one undo step. False if the change was refused; the user is told why. */
export const edit = (change: Change): boolean => apply(change, false);

/** Like `edit`, but all calls until `endGesture` make one undo step. */
export const editInGesture = (change: Change): boolean => apply(change, true);

/** A gesture of keystrokes. Each is shown at once, or the text field would lose its caret. */
export function editInTyping(change: Change): void {
  editInGesture(change);
  show.now();
}

/** The settings as they were when the present gesture began, or outside one as they are. */
export function settingsBeforeGesture(): ThemeSettings {
  const { past, present, inGesture } = getState();
  return ((inGesture && past.at(-1)) || present).settings;
}

let isPressed = false;

export function endGesture(): void {
  if (getState().inGesture && !isPressed) setState({ inGesture: false });
}

/**
 * All from a pointer's press to its release is one gesture. The control that had the focus loses it
 * only after the press has made its first edit, and must not end the new gesture then.
 */
export function setPressed(isDown: boolean): void {
  if (!isDown && !isPressed) return;
  isPressed = false;
  endGesture();
  isPressed = isDown;
}

/** Moves to another theme. Undo leads back to the one before. */
export const openRevision = (revision: Revision): void => setState(record(getState(), revision));

/** Opens settings as a new piece of work. With `edited` it is autosaved from the start. */
export function openTheme(given: ThemeSettings, { edited = false } = {}): boolean {
  const settings = changed(defaultSettings(), given);
  if (settings) openRevision({ ...opened(settings), edited });
  return settings !== null;
}

export const undo = (): void => setState(stepBack);
export const redo = (): void => setState(stepForward);
