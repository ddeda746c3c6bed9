import { create } from 'zustand';
import { messageOf } from '../lib/messages.ts';
import type { Theme } from '../theme/types.ts';
import { engine } from '../worker/engine.ts';
import { latestOnly } from '../worker/latest-only.ts';
import { isMoving, onSettled } from './gesture.ts';
import { dismiss, notify } from './notices.ts';
import { currentSettings, useSettingsStore } from './settings-store.ts';

/** The last theme that was built. It stays while the next is on its way, or if that fails. */
export const useThemeStore = create<{ theme: Theme | null; settled: Theme | null }>(() => ({
  theme: null,
  settled: null,
}));

/** For views, which the shell shows only once there is a theme. */
export function useTheme(): Theme {
  const theme = useThemeStore((state) => state.theme);
  if (!theme) throw new Error('There is no theme yet.');
  return theme;
}

/** Like `useTheme`, but it stands still while a gesture moves. For what is slow to draw. */
export function useSettledTheme(): Theme {
  const theme = useThemeStore((state) => state.settled);
  if (!theme) throw new Error('There is no theme yet.');
  return theme;
}

const BUILD_NOTICE = 'build';

const build = latestOnly({
  run: engine.buildTheme,
  onResult(theme: Theme) {
    useThemeStore.setState(({ settled }) => ({
      theme,
      settled: settled && isMoving() ? settled : theme,
    }));
    dismiss(BUILD_NOTICE);
  },
  onError(error) {
    notify({
      id: BUILD_NOTICE,
      kind: 'problem',
      title: 'The theme could not be updated',
      text: `${messageOf(error)} Your settings are safe.`,
      actions: [{ label: 'Try again', run: () => build(currentSettings()) }],
    });
  },
});

export function startBuilding(): void {
  build(currentSettings());
  onSettled(() => useThemeStore.setState(({ theme }) => ({ settled: theme })));
  useSettingsStore.subscribe(({ present }, before) => {
    if (present.link !== before.present.link) build(present.settings);
  });
}
