import type { ComponentProps } from 'react';
import { FileTrigger } from 'react-aria-components';
import { openDialog } from '../../state/view-store.ts';
import { Button } from '../controls/Button.tsx';

interface PickFilesProps extends ComponentProps<typeof Button> {
  /** The files that the picked ones join. */
  others?: File[];
}

/** It takes any file: formats are told apart by content, whatever the extension. */
export function PickFiles({ others = [], ...button }: PickFilesProps) {
  function receive(list: FileList | null) {
    const files = [...(list ?? [])];
    if (files.length === 0) return;
    if (files.every(({ type }) => type.startsWith('image/'))) return openDialog('image', files);
    const kept = others.filter((other) => !files.some(({ name }) => name === other.name));
    openDialog('import', [...kept, ...files]);
  }
  return (
    <FileTrigger allowsMultiple onSelect={receive}>
      <Button {...button} />
    </FileTrigger>
  );
}
