import { Archive, ArchiveRestore } from 'lucide-react';
import { FileTrigger } from 'react-aria-components';
import { counted, messageOf } from '../../lib/messages.ts';
import { restoreBackup, writeBackup } from '../../state/backup.ts';
import { notify } from '../../state/notices.ts';
import { readBackup } from '../../worker/backup.ts';
import { Button } from '../controls/Button.tsx';
import { download } from '../controls/download.ts';

const tell = (title: string) => (error: unknown) =>
  notify({ kind: 'problem', title, text: messageOf(error) });

async function downloadBackup() {
  const { text, failure } = await writeBackup();
  download(`tonewright-library-${new Date().toISOString().slice(0, 10)}.json`, text);
  if (failure) notify({ kind: 'problem', title: 'This backup is incomplete', text: failure });
}

export const backUp = () => downloadBackup().catch(tell('No backup was made'));

async function restore(file: File) {
  const counts = await restoreBackup(await readBackup(file));
  if (!counts) return;
  const { added, present } = counts;
  notify({
    title: `Restored ${counted(added, 'theme')}${present > 0 ? `; ${present} already here` : ''}`,
  });
}

export function BackupButtons() {
  return (
    <>
      <Button variant="quiet" icon={Archive} onPress={backUp}>
        Back up all
      </Button>
      <FileTrigger
        onSelect={(files) => files?.[0] && restore(files[0]).catch(tell('Nothing was restored'))}
      >
        <Button variant="quiet" icon={ArchiveRestore}>
          Restore
        </Button>
      </FileTrigger>
    </>
  );
}
