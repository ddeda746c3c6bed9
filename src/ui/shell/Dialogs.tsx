import { lazy, type ComponentType } from 'react';
import { useThemeStore } from '../../state/theme-store.ts';
import { closeDialog, useView, type DialogId } from '../../state/view-store.ts';
import { Boundary } from '../controls/Boundary.tsx';

const DIALOGS: Record<DialogId, ComponentType> = {
  export: lazy(() => import('../export/ExportDialog.tsx')),
  import: lazy(() => import('../import/ImportDialog.tsx')),
  image: lazy(() => import('../image/ImageDialog.tsx')),
  library: lazy(() => import('../library/LibraryDialog.tsx')),
  share: lazy(() => import('./ShareDialog.tsx')),
  shortcuts: lazy(() => import('./ShortcutsDialog.tsx')),
};

export function Dialogs() {
  const id = useView((state) => state.dialog);
  const hasTheme = useThemeStore((state) => state.theme !== null);
  if (!id || !hasTheme) return null;
  const Open = DIALOGS[id];
  return (
    <Boundary key={id} subject="This dialog" onClose={closeDialog}>
      <Open />
    </Boundary>
  );
}
