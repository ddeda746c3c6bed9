import { Copy, Download, FolderArchive, ImageDown } from 'lucide-react';
import { messageOf } from '../../lib/messages.ts';
import { notify } from '../../state/notices.ts';
import { exporter } from '../../worker/export.ts';
import type { ExportRequest, ShownFile } from '../../worker/export.worker.ts';
import { Button } from '../controls/Button.tsx';
import { Spacer } from '../controls/Layout.tsx';
import { copyText } from '../controls/clipboard.ts';
import { download } from '../controls/download.ts';
import { chooseTarget, useChoices } from './choices.ts';
import styles from './ExportDialog.module.css';
import { LiveFileStart } from './live-file/LiveFileStart.tsx';
import { canWriteFiles } from './live-file/disk.ts';
import { pngFromSvg } from './sheet-image.ts';

type Saved = { name: string; content: Parameters<typeof download>[1] };

const save = (making: Promise<Saved>) =>
  making.then(
    ({ name, content }) => download(name, content),
    (error) =>
      notify({ kind: 'problem', title: 'The file could not be made', text: messageOf(error) }),
  );

const pack = (request: ExportRequest) => exporter.call((api) => api.pack(request));

async function sheetPng(request: ExportRequest): Promise<Saved> {
  const { name, content } = await pack(request);
  return { name: name.replace(/svg$/, 'png'), content: await pngFromSvg(String(content)) };
}

interface ActionsProps {
  request: ExportRequest;
  /** The format's name for people. */
  label: string;
  shown: ShownFile | null;
  isCurrent: boolean;
}

export function Actions({ request, label, shown, isCurrent }: ActionsProps) {
  const options = useChoices((state) => state.options);
  const copy = () => {
    if (typeof shown?.file.content !== 'string') return;
    chooseTarget(request.target);
    void copyText(shown.file.content, shown.file.name);
  };
  const saveChosen = (make: typeof sheetPng) => {
    chooseTarget(request.target);
    void save(make(request));
  };
  return (
    <>
      <Button
        icon={FolderArchive}
        aria-label="Download all formats"
        className={styles.everything}
        onPress={() => save(exporter.call((api) => api.packEverything(request.theme, options)))}
      >
        All formats
      </Button>
      {canWriteFiles() && typeof shown?.file.content === 'string' && (
        <LiveFileStart request={request} label={label} path={shown.file.name} />
      )}
      <Spacer />
      {request.target === 'svg' && (
        <Button icon={ImageDown} onPress={() => saveChosen(sheetPng)}>
          PNG
        </Button>
      )}
      {request.target !== 'ase' && (
        <Button icon={Copy} isPending={!isCurrent} onPress={copy}>
          Copy
        </Button>
      )}
      <Button variant="primary" icon={Download} onPress={() => saveChosen(pack)}>
        {shown && shown.names.length > 1 ? 'Download zip' : 'Download'}
      </Button>
    </>
  );
}
