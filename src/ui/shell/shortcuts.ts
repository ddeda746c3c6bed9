import { redo, undo } from '../../state/settings-store.ts';
import { readText, writeText } from '../../state/storage/web-storage.ts';
import { openDialog, setView, useView, VIEW_IDS } from '../../state/view-store.ts';
import { capitalise } from '../../lib/casing.ts';
import { shuffleAndTell } from '../explore/shuffle-action.ts';
import { keyCombination } from './key-combination.ts';
import { save } from './save.ts';
import { share } from './share.ts';
import { applyTypedText } from './typed-text.ts';

interface Shortcut {
  /** `Mod` is Command on a Mac, and Control elsewhere. */
  keys: string[];
  label: string;
  run(): unknown;
}

export const SHORTCUTS: Shortcut[] = [
  { keys: ['Mod+Z'], label: 'Undo', run: undo },
  { keys: ['Mod+Shift+Z', 'Mod+Y'], label: 'Redo', run: redo },
  { keys: ['Mod+S'], label: 'Save in the library', run: () => save() },
  { keys: ['R'], label: 'Shuffle the look', run: shuffleAndTell },
  { keys: ['S'], label: 'Copy the link', run: share },
  { keys: ['E'], label: 'Export', run: () => openDialog('export') },
  { keys: ['I'], label: 'Import', run: () => openDialog('import') },
  { keys: ['L'], label: 'Library', run: () => openDialog('library') },
  ...VIEW_IDS.map((view, index) => ({
    keys: [String(index + 1)],
    label: `${capitalise(view)} view`,
    run: () => setView({ view }),
  })),
  { keys: ['?'], label: 'This list', run: () => openDialog('shortcuts') },
];

const SINGLE_KEYS_OFF = 'single-keys-off';

/** Speech input can press single keys by accident, so they can be switched off. */
export const singleKeysAreOn = (): boolean => readText('localStorage', SINGLE_KEYS_OFF) === null;
export const setSingleKeys = (on: boolean) =>
  writeText('localStorage', SINGLE_KEYS_OFF, on ? null : '1');

/** True where keys and pastes belong to a text field. */
export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof HTMLTextAreaElement ||
  (target instanceof HTMLInputElement && !/^(?:range|radio|checkbox|file)$/.test(target.type));

function applies(combination: string, target: Element): boolean {
  if (combination === 'Mod+S') return true;
  if (useView.getState().dialog) return false;
  if (!combination.startsWith('Mod')) {
    const takesLetters =
      isTyping(target) || target.closest('select, dialog, [role=dialog], [data-preview]');
    return singleKeysAreOn() && !takesLetters;
  }
  // In a field whose text is already part of the theme, undo means the theme's undo.
  return !isTyping(target) || target.matches('[data-edits-theme] input:not([data-unapplied])');
}

function onKeyDown(event: KeyboardEvent): void {
  const { key, target, altKey } = event;
  if (altKey || key?.length !== 1 || !(target instanceof Element)) return;
  const combination = keyCombination(event);
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(combination));
  if (!shortcut || !applies(combination, target)) return;
  event.preventDefault();
  applyTypedText();
  shortcut.run();
}

/** Gives a function that stops listening. */
export function listenForShortcuts(): () => void {
  addEventListener('keydown', onKeyDown, true);
  return () => removeEventListener('keydown', onKeyDown, true);
}
