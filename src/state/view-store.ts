import { create } from 'zustand';
import type { Level, Mode } from '../theme/roles.ts';
import { dismissDone } from './notices.ts';
import { keepPerWork } from './per-work.ts';

export const VIEW_IDS = ['preview', 'roles', 'contrast', 'gamut', 'lab'] as const;
export type ViewId = (typeof VIEW_IDS)[number];
export type DialogId = 'export' | 'import' | 'image' | 'library' | 'share' | 'shortcuts';

/** What is on screen. None of it is part of the theme. */
interface ViewState {
  view: ViewId;
  /** The schemes that Preview and Roles show. */
  modes: Mode | 'both';
  level: Level;
  /** The role open in the Roles view's editor. */
  selected: { role: string; mode: Mode } | null;
  /** The role whose uses the Preview lights up. */
  highlighted: string | null;
  dialog: DialogId | null;
  /** What was dropped or pasted on the page, for the dialog that it opened. */
  incoming: File[];
}

export const useView = create<ViewState>(() => ({
  view: 'preview',
  modes: 'both',
  level: 'standard',
  selected: null,
  highlighted: null,
  dialog: null,
  incoming: [],
}));

keepPerWork(useView, ['selected', 'highlighted']);

export const setView = (change: Partial<ViewState>): void => useView.setState(change);

export function openDialog(dialog: DialogId, incoming: File[] = []): void {
  dismissDone();
  setView({ dialog, incoming });
}

export const closeDialog = (): void => setView({ dialog: null, incoming: [] });

export function showRole(role: string, mode: Mode, level = useView.getState().level): void {
  const { modes } = useView.getState();
  setView({
    view: 'roles',
    selected: { role, mode },
    level,
    modes: modes === 'both' ? modes : mode,
  });
}

export const showRoleUses = (role: string): void => setView({ view: 'preview', highlighted: role });
