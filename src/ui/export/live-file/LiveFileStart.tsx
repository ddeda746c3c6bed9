import { FileSymlink } from 'lucide-react';
import { messageOf } from '../../../lib/messages.ts';
import { notify } from '../../../state/notices.ts';
import { fileStem } from '../../../theme/lookup.ts';
import type { ExportRequest } from '../../../worker/export.worker.ts';
import { Button } from '../../controls/Button.tsx';
import { Popover } from '../../controls/Popover.tsx';
import { chooseFile, createFile, type DiskFile } from './disk.ts';
import styles from './LiveFile.module.css';
import { start } from './session.ts';

interface LiveFileStartProps {
  request: ExportRequest;
  /** The format's name for people, and the path of the file that is shown. */
  label: string;
  path: string;
}

export function LiveFileStart({
  request: { theme, target, options },
  label,
  path,
}: LiveFileStartProps) {
  const name = path.split('/').at(-1) ?? path;
  async function begin(picking: Promise<DiskFile>) {
    try {
      const part = { name: path, stem: fileStem(theme.settings) };
      await start({ file: await picking, target, label, options, part });
    } catch (error) {
      if (error instanceof Error && error.name === 'AbortError') return;
      notify({ kind: 'problem', title: 'The file could not be chosen', text: messageOf(error) });
    }
  }
  return (
    <Popover
      label="Keep a file up to date"
      placement="top start"
      trigger={
        <Button icon={FileSymlink} className={styles.start}>
          Keep a file up to date
        </Button>
      }
    >
      {(close) => (
        <div className={styles.status}>
          <p>
            <strong>See it in your own app</strong> Each edit writes <code>{name}</code> into a file
            in your project, and your development server shows the change.
          </p>
          <div>
            <Button onPress={() => begin(chooseFile()).then(close)}>Choose a file…</Button>
            <Button onPress={() => begin(createFile(name)).then(close)}>Create a file…</Button>
          </div>
        </div>
      )}
    </Popover>
  );
}
