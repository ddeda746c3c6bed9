import { lazy, Suspense, useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { useView } from '../../state/view-store.ts';
import { SCHEMES, schemeId, type Mode } from '../../theme/roles.ts';
import type { Theme } from '../../theme/types.ts';
import { SnackbarHost } from './kit/Snackbar.tsx';
import { usePreview } from './preview-store.ts';
import styles from './PreviewView.module.css';
import { useScreenProps } from './screen-props.ts';
import { SCREENS } from './screens.ts';
import { ThemeScope } from './ThemeScope.tsx';

const Inspector = lazy(() => import('./inspect/Inspector.tsx'));
const LibraryWindow = lazy(() => import('./libraries/LibraryWindow.tsx'));
const Spotlight = lazy(() => import('./inspect/Spotlight.tsx'));

interface FrameProps {
  theme: Theme;
  mode: Mode;
  /** Names the theme, where two are on show. */
  caption?: string;
  /** The theme is only there to compare with, so its roles cannot be edited. */
  isReference?: boolean;
}

export const Frames = ({ children }: { children: ReactNode }) => (
  <div className={styles.frames}>{children}</div>
);

/** The chosen screen in one scheme. */
export function Frame({ theme, mode, caption, isReference }: FrameProps) {
  const [box, setBox] = useState<HTMLElement | null>(null);
  const level = useView((state) => state.level);
  const scheme = theme.schemes[schemeId(mode, level)];
  const highlighted = useView((state) => state.highlighted);
  const isInspecting = usePreview((state) => state.isInspecting);
  // The last screen stays until the next has loaded.
  const screen = useDeferredValue(usePreview((state) => state.screen));
  const props = useScreenProps(theme);
  // React skips an element that it has seen, so an edit changes the scope's variables and no more.
  const content = useMemo(() => {
    const { Screen } = SCREENS[screen];
    if (!Screen) return null;
    return (
      <SnackbarHost key={screen}>
        <Screen {...props} />
      </SnackbarHost>
    );
  }, [screen, props]);
  const scope = content && box?.querySelector<HTMLElement>('[data-preview]');
  return (
    <div className={styles.frame}>
      <h2 className={caption ? styles.caption : 'visually-hidden'}>
        {caption} <span>{SCHEMES[scheme.id].label}</span>
      </h2>
      {/* A new box on return from the libraries makes this render again, and find the new scope. */}
      <div key={content ? 'scope' : 'library'} ref={setBox} className={styles.window}>
        {content ? (
          <ThemeScope theme={theme} scheme={scheme} isReference={isReference}>
            {content}
          </ThemeScope>
        ) : (
          <LibraryWindow theme={theme} mode={mode} />
        )}
        <Suspense>
          {scope && highlighted && (
            <Spotlight role={highlighted} {...{ scope, theme, isReference }} />
          )}
          {scope && isInspecting && (
            <Inspector key={screen} {...{ scope, theme, scheme, isReference }} />
          )}
        </Suspense>
      </div>
    </div>
  );
}
