import { create } from 'zustand';
import { keepPerWork } from '../../state/per-work.ts';
import { usePanel } from '../settings/panel-store.ts';
import type { Part } from './parts.ts';

export const useExplore = create<{
  isOpen: boolean;
  /** The parts of the look that Shuffle and the starters leave alone. */
  locked: Part[];
}>(() => ({ isOpen: false, locked: [] }));

keepPerWork(useExplore, ['locked']);

export function openExplore(): void {
  useExplore.setState({ isOpen: true });
  // A phone has room for the strip or the raised settings, but not for both.
  usePanel.setState({ isRaised: false });
}

export const closeExplore = (): void => useExplore.setState({ isOpen: false });

export const toggleLock = (part: Part): void =>
  useExplore.setState(({ locked }) => ({
    locked: locked.includes(part) ? locked.filter((each) => each !== part) : [...locked, part],
  }));
