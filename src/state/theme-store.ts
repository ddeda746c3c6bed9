import { create } from 'zustand';
import type { Theme } from '../theme/types.ts';

/**
 * The last theme that was built. It stays while the next is on its way, or if that fails, and also
 * while a gesture moves that a preview follows by itself.
 */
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
