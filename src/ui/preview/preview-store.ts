import { create } from 'zustand';
import { keepPerWork } from '../../state/per-work.ts';
import { useThemeStore } from '../../state/theme-store.ts';
import type { Theme } from '../../theme/types.ts';

export type ScreenId = 'webApp' | 'dashboard' | 'phone' | 'site' | 'gallery' | 'libraries';
export type Comparison = 'off' | 'snapshot' | 'material';

/** Outlives the view, so that a visit to another one loses neither the screen nor the snapshot. */
interface PreviewState {
  screen: ScreenId;
  comparison: Comparison;
  snapshot: Theme | null;
  isInspecting: boolean;
}

export const usePreview = create<PreviewState>(() => ({
  screen: 'webApp',
  comparison: 'off',
  snapshot: null,
  isInspecting: false,
}));

keepPerWork(usePreview, ['snapshot', 'comparison']);

export const setPreview = (change: Partial<PreviewState>): void => usePreview.setState(change);

// The first theme chooses the screen. Later ones leave it, so that styles can be compared on one.
useThemeStore.subscribe(({ theme }, before) => {
  if (theme && !before.theme && theme.settings.style !== 'brand')
    setPreview({ screen: 'dashboard' });
});
