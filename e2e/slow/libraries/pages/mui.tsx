import * as Mui from '@mui/material';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Page } from '../../../../src/ui/preview/libraries/frame/mui/Page.tsx';

const STATUSES = ['error', 'success', 'warning', 'info'];

const Colored = ({ color }) => (
  <Mui.Paper sx={{ display: 'flex', gap: 1, p: 1, alignItems: 'center' }}>
    {['contained', 'outlined', 'text'].map((variant) => (
      <Mui.Button key={variant} {...{ color, variant }}>{`${color} ${variant}`}</Mui.Button>
    ))}
    {['filled', 'outlined'].map((variant) => (
      <Mui.Chip
        key={variant}
        clickable
        {...{ color, variant }}
        label={`${color} ${variant} chip`}
      />
    ))}
    <Mui.Link href="#" color={color}>{`${color} link`}</Mui.Link>
    <Mui.ToggleButton selected value="on" color={color}>{`${color} toggle`}</Mui.ToggleButton>
    {!STATUSES.includes(color) && (
      <Mui.PaginationItem selected variant="outlined" page={7} color={color} />
    )}
    <Mui.TextField size="small" variant="filled" color={color} label={`${color} label`} />
  </Mui.Paper>
);

const Others = () => (
  <Mui.Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1, pb: 6, alignItems: 'center' }}>
    {STATUSES.flatMap((severity) =>
      ['filled', 'outlined'].map((variant) => (
        <Mui.Alert
          key={severity + variant}
          {...{ severity, variant }}
        >{`${severity} ${variant} alert`}</Mui.Alert>
      )),
    )}
    <Mui.SnackbarContent message="Snackbar" action={<Mui.Button>Undo</Mui.Button>} />
    <Mui.Avatar>Av</Mui.Avatar>
    <Mui.Fab color="primary">Fab</Mui.Fab>
    <Mui.Chip clickable label="Plain chip" />
    <Mui.OutlinedInput placeholder="Placeholder" />
    <Mui.ListItemButton selected>
      <Mui.ListItemText primary="Selected item" secondary="Second line" />
    </Mui.ListItemButton>
    <Mui.Tooltip open title="Tooltip">
      <span>Anchor</span>
    </Mui.Tooltip>
  </Mui.Box>
);

const root = createRoot(document.getElementById('sample'));

export const draw = (theme) =>
  flushSync(() =>
    root.render(
      <Mui.ThemeProvider theme={theme} storageManager={null}>
        <Mui.CssBaseline />
        <Page />
        {['primary', 'secondary', 'tertiary', ...STATUSES].map((color) => (
          <Colored key={color} color={color} />
        ))}
        <Others />
      </Mui.ThemeProvider>,
    ),
  );
