import { useMemo, type ComponentType } from 'react';
import { SCHEMES } from '../../theme/roles.ts';
import type { Scheme, Theme } from '../../theme/types.ts';
import { SnackbarHost } from './kit/Snackbar.tsx';
import styles from './PreviewView.module.css';
import { useScreenProps, type ScreenProps } from './screen-props.ts';
import { ThemeScope } from './ThemeScope.tsx';

interface FrameProps {
  theme: Theme;
  scheme: Scheme;
  Screen: ComponentType<ScreenProps>;
}

/** One screen in one scheme. */
export function Frame({ theme, scheme, Screen }: FrameProps) {
  const props = useScreenProps(theme);
  // React skips an element that it has seen, so an edit changes the scope's variables and no more.
  const content = useMemo(
    () => (
      <SnackbarHost>
        <Screen {...props} />
      </SnackbarHost>
    ),
    [Screen, props],
  );
  return (
    <div className={styles.frame}>
      <h2 className="visually-hidden">{SCHEMES[scheme.id].label}</h2>
      <div className={styles.window}>
        <ThemeScope theme={theme} scheme={scheme}>
          {content}
        </ThemeScope>
      </div>
    </div>
  );
}
