// Controls pass on every movement of a gesture, and whatever is too slow to follow a hand waits here:
// for the release, or for the hand to pause.
import { create } from 'zustand';
import type { ThemeSettings } from '../theme/settings/schema.ts';
import { useSettingsStore, type Revision } from './settings-store.ts';

/** Longer than the gaps within a slow drag, and short enough to pass for immediate. */
export const LULL_MS = 160;

/** The end of that wait is timed anew, so that a page which was merely busy first gets its input. */
const LAST_CALL_MS = 40;

const useSettled = create<Revision>(() => useSettingsStore.getState().present);

let timer: ReturnType<typeof setTimeout> | undefined;

/** Treats the settings as settled now, as a page must that is about to be left. */
export function settle(): void {
  clearTimeout(timer);
  useSettled.setState(useSettingsStore.getState().present, true);
}

useSettingsStore.subscribe(({ inGesture }) => {
  if (!inGesture) return settle();
  clearTimeout(timer);
  timer = setTimeout(() => (timer = setTimeout(settle, LAST_CALL_MS)), LULL_MS - LAST_CALL_MS);
});

/** True from a movement in a gesture until the next pause or the release. */
export const isMoving = (): boolean =>
  useSettled.getState() !== useSettingsStore.getState().present;

/** Calls back at once after a single edit, and in a gesture at each pause and at the release. */
export const onSettled = (listener: (now: Revision, before: Revision) => void): (() => void) =>
  useSettled.subscribe(listener);

/** Like `useSettings`, but it stands still while a gesture moves. */
export const useSettledSettings = (): ThemeSettings => useSettled(({ settings }) => settings);
