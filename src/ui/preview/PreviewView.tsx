import { useTheme } from '../../state/theme-store.ts';
import { useView } from '../../state/view-store.ts';
import { schemeId } from '../../theme/roles.ts';
import { Toolbar, ViewBody } from '../controls/Layout.tsx';
import { SchemeControls, useShownModes } from '../controls/SchemeControls.tsx';
import { ThemeScope } from './ThemeScope.tsx';

export default function PreviewView() {
  const theme = useTheme();
  const level = useView((state) => state.level);
  return (
    <>
      <Toolbar>
        <SchemeControls />
      </Toolbar>
      <ViewBody>
        {useShownModes().map((mode) => (
          <ThemeScope key={mode} theme={theme} scheme={theme.schemes[schemeId(mode, level)]}>
            Text on the {mode} surface
          </ThemeScope>
        ))}
      </ViewBody>
    </>
  );
}
