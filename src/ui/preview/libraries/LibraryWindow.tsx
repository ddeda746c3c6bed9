import { useCallback, useState } from 'react';
import { SCHEMES, type Mode } from '../../../theme/roles.ts';
import type { Theme } from '../../../theme/types.ts';
import { librariesWorker } from '../../../worker/libraries.ts';
import { Loading } from '../../controls/Boundary.tsx';
import { Button } from '../../controls/Button.tsx';
import { classes } from '../../controls/classes.ts';
import { useOwnFonts } from '../../fonts/own-fonts.ts';
import { connect, lendFonts } from './connect.ts';
import pageUrl from './frame/frame.html?url';
import type { Show } from './frame/sample.ts';
import styles from './Libraries.module.css';
import { SHOWN_LIBRARIES, useShownLibrary, type ShownLibrary } from './shown-libraries.ts';
import { useLatest } from '../../controls/use-latest.ts';

interface WindowProps {
  theme: Theme;
  mode: Mode;
}

interface PageProps extends WindowProps {
  library: ShownLibrary;
  onRetry(): void;
}

/** A library in a page of its own, so that its styles reach nothing else and ours do not reach it. */
function LibraryPage({ theme, mode, library, onRetry }: PageProps) {
  const { label, file } = SHOWN_LIBRARIES[library];
  const [loaded, setLoaded] = useState<{ page: Document | null; show: Promise<Show> }>();
  const ownFonts = useOwnFonts((state) => state.families);
  const { result: isShown, problem } = useLatest(
    useCallback(async () => {
      if (!loaded) return false;
      const [show, content] = await Promise.all([
        loaded.show,
        librariesWorker.call((api) => api.file(theme, file)),
      ]);
      if (loaded.page) lendFonts(loaded.page, ownFonts.length > 0);
      await show(library, mode, content);
      return true;
    }, [loaded, theme, file, library, mode, ownFonts]),
  );
  return (
    <div data-simulate className={classes(styles.window, !isShown && styles.waiting)}>
      <iframe
        title={`${label}, ${SCHEMES[mode].label.toLowerCase()}`}
        src={pageUrl}
        className={styles.frame}
        onLoad={({ currentTarget }) =>
          setLoaded({ page: currentTarget.contentDocument, show: connect(currentTarget) })
        }
      />
      {!isShown && (
        <div className={styles.cover}>
          {problem ? (
            <>
              <p role="alert">
                {label} could not be shown. {problem}
              </p>
              <Button onPress={onRetry}>Try again</Button>
            </>
          ) : (
            <Loading />
          )}
        </div>
      )}
    </div>
  );
}

export default function LibraryWindow(props: WindowProps) {
  const { library } = useShownLibrary();
  const [attempt, setAttempt] = useState(0);
  return (
    <LibraryPage
      key={`${library} ${props.mode} ${attempt}`}
      {...props}
      library={library}
      onRetry={() => setAttempt(attempt + 1)}
    />
  );
}
