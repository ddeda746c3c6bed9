import type { StoreApi } from 'zustand';
import { notify, useNotices, withdraw } from './notices.ts';
import { useSettingsStore } from './settings-store.ts';

/**
 * Ties some fields of a store to the open theme. When another theme is opened they start from their
 * initial values, and when Undo leads back to this one they are as they were left.
 */
export function keepPerWork<State extends object>(
  store: StoreApi<State>,
  keys: readonly (keyof State)[],
): void {
  const left = new Map<string, State>();
  useSettingsStore.subscribe(({ present }, before) => {
    if (present.workId === before.present.workId) return;
    left.set(before.present.workId, store.getState());
    const state = left.get(present.workId) ?? store.getInitialState();
    store.setState(Object.fromEntries(keys.map((key) => [key, state[key]])) as Partial<State>);
  });
}

/** Shows a notice about the open theme, and removes it when another is opened. */
export function notifyAboutWork(notice: Parameters<typeof notify>[0]): void {
  notify(notice);
  const shown = useNotices.getState().notices.at(-1);
  const stop = useSettingsStore.subscribe(({ present }, before) => {
    if (present.workId === before.present.workId) return;
    withdraw(shown);
    stop();
  });
}
