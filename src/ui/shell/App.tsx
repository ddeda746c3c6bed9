import { Boundary } from '../controls/Boundary.tsx';
import { Settings } from '../settings/Settings.tsx';
import styles from './App.module.css';
import { Dialogs } from './Dialogs.tsx';
import { DropTarget } from './DropTarget.tsx';
import { Notices } from './Notices.tsx';
import { useShortcuts } from './shortcuts.ts';
import { TopBar } from './TopBar.tsx';
import { Views } from './Views.tsx';

export function App() {
  useShortcuts();
  return (
    <div className={styles.app}>
      <TopBar />
      <Boundary subject="The settings">
        <Settings />
      </Boundary>
      <Views />
      <Dialogs />
      <DropTarget />
      <Notices />
    </div>
  );
}
