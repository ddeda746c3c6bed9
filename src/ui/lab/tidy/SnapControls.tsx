import { FolderOpen } from 'lucide-react';
import { useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import { NAME_LISTS, type NamedColor } from '../../../color/names/lists.ts';
import { messageOf } from '../../../lib/messages.ts';
import { useTidy } from '../../../state/lab-store.ts';
import { readSwatches } from '../../../worker/import.ts';
import { Button } from '../../controls/Button.tsx';
import { ErrorText } from '../../controls/Field.tsx';
import { Select } from '../../controls/Select.tsx';
import { optionsOf } from '../parts/options.ts';
import { useNameList } from '../parts/use-name-list.ts';

const TARGETS = optionsOf({ none: 'Nothing', ...NAME_LISTS, imported: 'Swatches from a file' });

/** The colours to snap to, if there are any yet. */
export function useSnapList(): { list?: NamedColor[]; status?: string } {
  const [{ snap, imported }] = useTidy();
  const named = useNameList(snap === 'none' || snap === 'imported' ? null : snap);
  if (snap !== 'imported') return named;
  if (imported.length === 0) return { status: 'Any palette or token file that Import reads.' };
  return { list: imported, status: `Swatches read: ${imported.length.toLocaleString('en')}.` };
}

export function SnapControls() {
  const [{ snap }, set] = useTidy();
  const { status } = useSnapList();
  const [error, setError] = useState<string | null>(null);

  async function open(files: File[]) {
    if (files.length === 0) return;
    try {
      const imported = await readSwatches(files);
      if (imported.length === 0) throw new Error('No opaque colours were found.');
      set({ imported });
      setError(null);
    } catch (cause) {
      setError(messageOf(cause));
    }
  }

  return (
    <>
      <Select
        label="Snap to"
        hint={status}
        options={TARGETS}
        value={snap}
        onChange={(value) => set({ snap: value })}
      />
      {snap === 'imported' && (
        <>
          <FileTrigger allowsMultiple onSelect={(files) => open([...(files ?? [])])}>
            <Button icon={FolderOpen}>Choose swatch files</Button>
          </FileTrigger>
          {error && <ErrorText>{error}</ErrorText>}
        </>
      )}
    </>
  );
}
