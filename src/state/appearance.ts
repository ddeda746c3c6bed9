import { create } from 'zustand';
import { isOneOf } from '../lib/records.ts';
import { MODES, type Mode } from '../theme/roles.ts';
import { readText, writeText } from './storage/web-storage.ts';

export type Appearance = Mode | 'system';

/** `public/before-app.js` reads the same key before the first paint. */
const STORAGE_KEY = 'appearance';

/** The look of the tool itself. `mode` is what `appearance` comes to at this moment. */
export const useAppearance = create<{ appearance: Appearance; mode: Mode }>(() => ({
  appearance: 'system',
  mode: 'light',
}));

const systemIsDark = () => matchMedia('(prefers-color-scheme: dark)');

function show(appearance: Appearance): void {
  const systemMode = systemIsDark().matches ? 'dark' : 'light';
  document.documentElement.dataset.appearance = appearance;
  useAppearance.setState({ appearance, mode: appearance === 'system' ? systemMode : appearance });
}

export function setAppearance(appearance: Appearance): void {
  writeText('localStorage', STORAGE_KEY, appearance);
  show(appearance);
}

export function startAppearance(): void {
  const stored = readText('localStorage', STORAGE_KEY);
  show(isOneOf(MODES, stored) ? stored : 'system');
  systemIsDark().addEventListener('change', () => show(useAppearance.getState().appearance));
}
