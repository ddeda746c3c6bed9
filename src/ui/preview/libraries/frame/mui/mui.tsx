import CssBaseline from '@mui/material/CssBaseline';
import { createTheme, ThemeProvider, type Theme } from '@mui/material/styles';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Mode } from '../../../../../theme/roles.ts';
import type { Sample } from '../sample.ts';
import { Page } from './Page.tsx';

/** Gives the function that draws the page with a theme. */
export function mountMui(element: HTMLElement, mode: Mode) {
  const root = createRoot(element);
  return (theme: Theme) =>
    flushSync(() =>
      root.render(
        // With no storage, the frames for light and dark do not follow each other's mode.
        <ThemeProvider theme={theme} defaultMode={mode} storageManager={null} noSsr>
          <CssBaseline />
          <Page />
        </ThemeProvider>,
      ),
    );
}

const sample: Sample = (element, mode) => {
  const draw = mountMui(element, mode);
  return (file) => draw(createTheme(JSON.parse(file).options));
};
export default sample;
