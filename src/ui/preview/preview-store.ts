import { create } from 'zustand';
import { keepPerWork } from '../../state/per-work.ts';
import type { Theme } from '../../theme/types.ts';

export type ScreenId = 'dashboard' | 'phone' | 'site' | 'gallery';
export type Comparison = 'off' | 'snapshot' | 'material';

/** Outlives the view, so that a visit to another one loses neither the screen nor the snapshot. */
interface PreviewState {
  screen: ScreenId;
  comparison: Comparison;
  snapshot: Theme | null;
  isInspecting: boolean;
}

export const usePreview = create<PreviewState>(() => ({
  screen: 'dashboard',
  comparison: 'off',
  snapshot: null,
  isInspecting: false,
}));

keepPerWork(usePreview, ['snapshot', 'comparison']);

export const setPreview = (change: Partial<PreviewState>): void => usePreview.setState(change);
