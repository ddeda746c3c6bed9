import { messageOf } from '../../lib/messages.ts';
import { useSettingsStore } from '../../state/settings-store.ts';
import { useStorage } from '../../state/storage/database.ts';
import { warnOfStorage } from './storage-warning.ts';

/** The user asked for this save, so a failure is told even if it was told before. */
export async function save(asNew = false): Promise<void> {
  // Taken now, because another theme may be open by the time the library's code has loaded.
  const { present } = useSettingsStore.getState();
  try {
    const { saveRevision } = await import('../../state/library.ts');
    await saveRevision(present, asNew);
    const { failure } = useStorage.getState();
    if (failure) warnOfStorage(failure);
  } catch (error) {
    warnOfStorage(messageOf(error));
  }
}
