import { Fragment, lazy, Suspense, useDeferredValue } from 'react';
import { useTheme } from '../../state/theme-store.ts';
import { useView } from '../../state/view-store.ts';
import { ViewBody } from '../controls/Layout.tsx';
import { useShownModes } from '../controls/SchemeControls.tsx';
import { Frame, Frames } from './Frame.tsx';
import { usePreview } from './preview-store.ts';
import { PreviewToolbar } from './PreviewToolbar.tsx';
import styles from './PreviewView.module.css';

const InspectBar = lazy(() => import('./inspect/InspectBar.tsx'));
const LibraryBar = lazy(() => import('./libraries/LibraryBar.tsx'));
const ChangedRoles = lazy(() => import('./compare/ChangedRoles.tsx'));
const Reference = lazy(() => import('./compare/Reference.tsx'));

export default function PreviewView() {
  const theme = useTheme();
  const modes = useShownModes();
  const isComparing = useDeferredValue(usePreview((state) => state.comparison !== 'off'));
  const isInspecting = usePreview((state) => state.isInspecting);
  const isLibraries = usePreview((state) => state.screen === 'libraries');
  const isHighlighting = useView((state) => state.highlighted !== null);
  // Modes sit side by side, unless each has the other theme beside it.
  const rows = isComparing ? modes.map((mode) => [mode]) : [modes];
  return (
    <>
      <PreviewToolbar />
      <Suspense>
        {isLibraries ? <LibraryBar /> : (isInspecting || isHighlighting) && <InspectBar />}
      </Suspense>
      <div className={styles.stage}>
        <ViewBody>
          {rows.map((row, index) => (
            <Frames key={index}>
              {row.map((mode) => (
                <Fragment key={mode}>
                  <Frame
                    theme={theme}
                    mode={mode}
                    caption={isComparing ? 'Your theme' : undefined}
                  />
                  {isComparing && <Reference mode={mode} />}
                </Fragment>
              ))}
            </Frames>
          ))}
        </ViewBody>
        {isComparing && <ChangedRoles />}
      </div>
    </>
  );
}
