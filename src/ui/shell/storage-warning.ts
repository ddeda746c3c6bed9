import { dismiss, notify } from '../../state/notices.ts';
import { STORAGE_NOTICE, useStorage } from '../../state/storage/database.ts';
import { downloadThemeFile, share } from './share.ts';

export function warnOfStorage(failure: string): void {
  notify({
    id: STORAGE_NOTICE,
    kind: 'problem',
    title: 'Tonewright cannot save in this browser',
    text: `${failure} You can go on working: keep the link or a file.`,
    actions: [
      { label: 'Copy link', run: share },
      { label: 'Download theme file', run: () => downloadThemeFile() },
    ],
  });
}

/** Warns when saving starts to fail, not on every edit. Gives a function that stops it. */
export const watchStorage = (): (() => void) =>
  useStorage.subscribe(({ failure }, before) => {
    if (failure === before.failure) return;
    if (failure) warnOfStorage(failure);
    else dismiss(STORAGE_NOTICE);
  });
