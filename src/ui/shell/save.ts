import { messageOf } from '../../lib/messages.ts';
import { useStorage } from '../../state/storage/database.ts';
import { warnOfStorage } from './storage-warning.ts';

/** The user asked for this save, so a failure is told even if it was told before. */
export async function save(asNew = false): Promise<void> {
  try {
    const { saveOpenTheme } = await import('../../state/library.ts');
    await saveOpenTheme(asNew);
    const { failure } = useStorage.getState();
    if (failure) warnOfStorage(failure);
  } catch (error) {
    warnOfStorage(messageOf(error));
  }
}
