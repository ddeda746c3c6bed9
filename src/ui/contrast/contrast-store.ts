import { create } from 'zustand';
import { wideCssColor } from '../../color/notation.ts';
import type { Swatch } from '../../color/rgb.ts';
import { keepPerWork } from '../../state/per-work.ts';
import { setView } from '../../state/view-store.ts';

export type Section = 'pairs' | 'matrix' | 'checker' | 'vision';

export const TARGET_OPTIONS = [
  { value: '3', label: '3:1' },
  { value: '4.5', label: '4.5:1' },
  { value: '7', label: '7:1' },
] as const;

interface ContrastViewState {
  section: Section;
  /** What the matrix and the checker hold colours to. */
  target: (typeof TARGET_OPTIONS)[number]['value'];
  /** Keys of palettes. */
  matrix: { text: string; background: string };
  /** Null until colours are given: the checker then starts from the theme. */
  checked: { foreground: string; background: string } | null;
}

/** Outside the view, so that it is as it was left after a look at another. */
export const useContrastView = create<ContrastViewState>(() => ({
  section: 'pairs',
  target: '4.5',
  matrix: { text: 'primary', background: 'neutral' },
  checked: null,
}));

keepPerWork(useContrastView, ['matrix', 'checked']);

export const setContrastView = (change: Partial<ContrastViewState>): void =>
  useContrastView.setState(change);

export const openInChecker = (foreground: Swatch, background: Swatch): void =>
  setContrastView({
    section: 'checker',
    checked: { foreground: wideCssColor(foreground), background: wideCssColor(background) },
  });

export function showFailures(): void {
  setContrastView({ section: 'pairs' });
  setView({ view: 'contrast', selected: null });
}
