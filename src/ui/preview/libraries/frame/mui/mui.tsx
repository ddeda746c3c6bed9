import CssBaseline from '@mui/material/CssBaseline';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Sample } from '../sample.ts';
import { Page } from './Page.tsx';

const sample: Sample = (element, mode) => {
  const root = createRoot(element);
  return (file) =>
    flushSync(() =>
      root.render(
        // With no storage, the frames for light and dark do not follow each other's mode.
        <ThemeProvider
          theme={createTheme(JSON.parse(file).options)}
          defaultMode={mode}
          storageManager={null}
          noSsr
        >
          <CssBaseline />
          <Page />
        </ThemeProvider>,
      ),
    );
};
export default sample;
