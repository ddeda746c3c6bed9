import { useTheme } from '../../state/theme-store.ts';
import { useView } from '../../state/view-store.ts';
import { schemeId } from '../../theme/roles.ts';
import { Toolbar, ViewBody } from '../controls/Layout.tsx';
import { SchemeControls, useShownModes } from '../controls/SchemeControls.tsx';
import { Dashboard } from './dashboard/Dashboard.tsx';
import { Frame } from './Frame.tsx';
import styles from './PreviewView.module.css';

export default function PreviewView() {
  const theme = useTheme();
  const level = useView((state) => state.level);
  return (
    <>
      <Toolbar>
        <SchemeControls />
      </Toolbar>
      <ViewBody>
        <div className={styles.frames}>
          {useShownModes().map((mode) => (
            <Frame
              key={mode}
              theme={theme}
              scheme={theme.schemes[schemeId(mode, level)]}
              Screen={Dashboard}
            />
          ))}
        </div>
      </ViewBody>
    </>
  );
}
