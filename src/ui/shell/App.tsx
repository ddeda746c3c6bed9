import { useEffect } from 'react';
import { Boundary } from '../controls/Boundary.tsx';
import { Settings } from '../settings/Settings.tsx';
import styles from './App.module.css';
import { Dialogs } from './Dialogs.tsx';
import { DropTarget } from './DropTarget.tsx';
import { followPointerEarly } from './early-pointer.ts';
import { keepFocus } from './keep-focus.ts';
import { Notices } from './Notices.tsx';
import { listenForShortcuts } from './shortcuts.ts';
import { watchStorage } from './storage-warning.ts';
import { TopBar } from './TopBar.tsx';
import { keepTypedText } from './typed-text.ts';
import { Views } from './Views.tsx';
import { watchPresses } from './watch-presses.ts';

export function App() {
  useEffect(() => listenForShortcuts(), []);
  useEffect(() => watchStorage(), []);
  useEffect(() => keepFocus(), []);
  useEffect(() => keepTypedText(), []);
  useEffect(() => followPointerEarly(), []);
  useEffect(() => watchPresses(), []);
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
