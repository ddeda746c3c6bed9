import { Columns2, CopyPlus, Download, Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { storedAsText } from '../../state/backup.ts';
import { duplicateTheme, renameTheme, titleOf } from '../../state/library.ts';
import { openStored } from '../../state/open-stored.ts';
import type { StoredTheme } from '../../state/storage/stored-theme.ts';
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

function Caption({ stored, isOpen }: { stored: StoredTheme; isOpen: boolean }) {
  if (stored.restored?.newer) return <Badge kind="warn">From a newer version</Badge>;
  if (stored.link === null)
    return <Badge kind="warn">{stored.restored ? 'Readable in part' : 'Cannot be read'}</Badge>;
  return isOpen ? 'Open now' : WHEN.format(stored.updatedAt);
}

function NameEditor({ stored, onDone }: { stored: StoredTheme; onDone(): void }) {
  const before = stored.restored?.settings.name ?? '';
  function finish(name: string) {
    onDone();
    if (name !== before) void renameTheme(stored, plainText(name));
  }
  return (
    <TextInput
      autoFocus
      aria-label="New name"
      data-unapplied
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

export interface CardHandlers {
  onCompare(settings: ThemeSettings): void;
  onDelete(stored: StoredTheme): void;
}

export function StoredCard({
  stored,
  onCompare,
  onDelete,
}: CardHandlers & { stored: StoredTheme }) {
  const [isRenaming, setRenaming] = useState(false);
  const work = useWork();
  const title = titleOf(stored);
  const settings = stored.restored?.settings;
  const isDraft = stored.shelf === 'drafts';
  const isOpen = isDraft
    ? stored.id === work?.draftId
    : stored.id === work?.source?.id && stored.link === work.storedLink;

  const downloadAsStored = () =>
    download(fileStem({ name: title }) + THEME_FILE_EXTENSION, storedAsText(stored.raw));
  const actions: CardAction[] =
    settings && stored.link !== null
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
      caption={<Caption stored={stored} isOpen={isOpen} />}
      editor={
        isRenaming ? <NameEditor stored={stored} onDone={() => setRenaming(false)} /> : undefined
      }
      onOpen={() => openStored(stored).then(closeDialog)}
      actions={[...actions, { label: 'Delete', icon: Trash2, run: () => onDelete(stored) }]}
    />
  );
}
