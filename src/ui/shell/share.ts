import { addressOf } from '../../state/address.ts';
import { notify } from '../../state/notices.ts';
import { currentSettings, useSettingsStore } from '../../state/settings-store.ts';
import { openDialog } from '../../state/view-store.ts';
import { fileStem } from '../../theme/lookup.ts';
import { LONGEST_SAFE_LINK } from '../../theme/settings/link.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { THEME_FILE_EXTENSION, writeThemeFile } from '../../theme/settings/theme-file.ts';
import { writeClipboard } from '../controls/clipboard.ts';
import { download } from '../controls/download.ts';
import { reachWarning } from './link-reach.ts';

export const currentAddress = (): string => addressOf(useSettingsStore.getState().present.link);

export const downloadThemeFile = (settings: ThemeSettings = currentSettings()): void =>
  download(fileStem(settings) + THEME_FILE_EXTENSION, writeThemeFile(settings));

/** Copies the link. If it is too long to travel safely, or cannot be copied, a dialog takes over. */
export async function share(): Promise<void> {
  const address = currentAddress();
  if (address.length > LONGEST_SAFE_LINK || !(await writeClipboard(address)))
    return openDialog('share');
  notify({
    title: 'Copied the link',
    text: reachWarning(location.hostname),
    actions: [{ label: 'Download as a file', run: () => downloadThemeFile() }],
  });
}
