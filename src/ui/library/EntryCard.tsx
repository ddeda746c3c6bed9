import { Columns2, CopyPlus, Download, Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { storedAsText } from '../../state/backup.ts';
import { duplicateTheme, openEntry, renameTheme, titleOf } from '../../state/library.ts';
import type { Entry } from '../../state/storage/entries.ts';
import { closeDialog } from '../../state/view-store.ts';
import { useWork } from '../../state/work.ts';
import { fileStem } from '../../theme/lookup.ts';
import { LONGEST_NAME, plainText } from '../../theme/settings/field.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { THEME_FILE_EXTENSION } from '../../theme/settings/theme-file.ts';
import { download } from '../controls/download.ts';
import { Badge } from '../controls/Layout.tsx';
import { TextInput } from '../controls/TextInput.tsx';
import { downloadThemeFile } from '../shell/share.ts';
import { ThemeCard, type CardAction } from './ThemeCard.tsx';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function Caption({ entry, isOpen }: { entry: Entry; isOpen: boolean }) {
  if (entry.restored?.newer) return <Badge kind="warn">From a newer version</Badge>;
  if (entry.link === null)
    return <Badge kind="warn">{entry.restored ? 'Readable in part' : 'Cannot be read'}</Badge>;
  return isOpen ? 'Open now' : WHEN.format(entry.updatedAt);
}

function NameEditor({ entry, onDone }: { entry: Entry; onDone(): void }) {
  const before = entry.restored?.settings.name ?? '';
  function finish(name: string) {
    onDone();
    if (name !== before) void renameTheme(entry, plainText(name));
  }
  return (
    <TextInput
      autoFocus
      aria-label="New name"
      maxLength={LONGEST_NAME}
      defaultValue={before}
      onFocus={({ target }) => target.select()}
      onBlur={({ target }) => finish(target.value)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== 'Escape') return;
        event.preventDefault();
        event.stopPropagation();
        if (event.key === 'Escape') event.currentTarget.value = before;
        event.currentTarget.closest('li')?.querySelector('button')?.focus();
      }}
    />
  );
}

export const compareAction = (run: () => void): CardAction => ({
  label: 'Compare with the open theme',
  icon: Columns2,
  run,
});

export interface EntryHandlers {
  onCompare(settings: ThemeSettings): void;
  onDelete(entry: Entry): void;
}

export function EntryCard({ entry, onCompare, onDelete }: EntryHandlers & { entry: Entry }) {
  const [isRenaming, setRenaming] = useState(false);
  const work = useWork();
  const title = titleOf(entry);
  const settings = entry.restored?.settings;
  const isDraft = entry.shelf === 'drafts';
  const isOpen = isDraft
    ? entry.id === work?.draftId
    : entry.id === work?.source?.id && entry.link === work.storedLink;

  const downloadAsStored = () =>
    download(fileStem({ name: title }) + THEME_FILE_EXTENSION, storedAsText(entry.raw));
  const actions: CardAction[] =
    settings && entry.link !== null
      ? [
          ...(isDraft ? [] : [{ label: 'Rename', icon: Pencil, run: () => setRenaming(true) }]),
          {
            label: isDraft ? 'Save a copy' : 'Duplicate',
            icon: CopyPlus,
            run: () => duplicateTheme(settings),
          },
          compareAction(() => onCompare(settings)),
          { label: 'Download', icon: Download, run: () => downloadThemeFile(settings) },
        ]
      : [{ label: 'Download', icon: Download, run: downloadAsStored }];

  return (
    <ThemeCard
      {...{ title, settings }}
      caption={<Caption entry={entry} isOpen={isOpen} />}
      editor={
        isRenaming ? <NameEditor entry={entry} onDone={() => setRenaming(false)} /> : undefined
      }
      onOpen={() => openEntry(entry).then(closeDialog)}
      actions={[...actions, { label: 'Delete', icon: Trash2, run: () => onDelete(entry) }]}
    />
  );
}
