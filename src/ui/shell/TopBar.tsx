import {
  Download,
  Ellipsis,
  FolderInput,
  Keyboard,
  Library,
  Link,
  Redo2,
  Undo2,
} from 'lucide-react';
import { redo, undo, useSettingsStore } from '../../state/settings-store.ts';
import { openDialog, type DialogId } from '../../state/view-store.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { Spacer } from '../controls/Layout.tsx';
import { Popover } from '../controls/Popover.tsx';
import { LiveFileBadge } from '../export/live-file/LiveFileBadge.tsx';
import { share } from './share.ts';
import styles from './TopBar.module.css';
import { AppearanceChoice, SaveButton, ThemeName } from './TopBarParts.tsx';
import { FailureBadge } from './FailureBadge.tsx';

/** In the bar where there is room, and in a menu where there is not. */
function LesserActions({ onChoose }: { onChoose?(): void }) {
  const open = (dialog: DialogId) => () => {
    onChoose?.();
    openDialog(dialog);
  };
  return (
    <>
      <AppearanceChoice />
      <SaveButton />
      <Button variant="quiet" icon={Library} onPress={open('library')}>
        Library
      </Button>
      <Button variant="quiet" icon={FolderInput} onPress={open('import')}>
        Import
      </Button>
    </>
  );
}

const focusViewTabs = () =>
  document.querySelector<HTMLElement>('main [role=tab][aria-selected=true]')?.focus();

export function TopBar() {
  const canUndo = useSettingsStore((state) => state.past.length > 0);
  const canRedo = useSettingsStore((state) => state.future.length > 0);
  return (
    <header className={styles.bar} data-edits-theme>
      <Button variant="primary" className={styles.skip} onPress={focusViewTabs}>
        Skip to the views
      </Button>
      <h1 className={styles.brand}>
        <img src="./icon.svg" alt="Tonewright" width={24} height={24} />
        <span aria-hidden className={styles.roomy}>
          Tonewright
        </span>
      </h1>
      <ThemeName />
      <IconButton icon={Undo2} label="Undo" isDisabled={!canUndo} onPress={undo} />
      <IconButton icon={Redo2} label="Redo" isDisabled={!canRedo} onPress={redo} />
      <Spacer />
      <LiveFileBadge />
      <FailureBadge />
      <div className={styles.lesser}>
        <IconButton
          icon={Keyboard}
          label="Keyboard shortcuts"
          onPress={() => openDialog('shortcuts')}
        />
        <LesserActions />
      </div>
      <Popover
        label="More"
        placement="bottom end"
        trigger={<IconButton icon={Ellipsis} label="More" className={styles.more} />}
      >
        {(close) => (
          <div className={styles.menu}>
            <LesserActions onChoose={close} />
          </div>
        )}
      </Popover>
      <Button icon={Link} aria-label="Share" className={styles.action} onPress={share}>
        <span>Share</span>
      </Button>
      <Button
        variant="primary"
        icon={Download}
        aria-label="Export"
        className={styles.action}
        onPress={() => openDialog('export')}
      >
        <span>Export</span>
      </Button>
    </header>
  );
}
