import { recordOf } from '../../../../lib/records.ts';
import { fileStem } from '../../../../theme/lookup.ts';
import { MODES } from '../../../../theme/roles.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { settingsComment, settingsExtension } from '../../writing/embedded-settings.ts';
import { scriptLiteral } from '../../writing/script.ts';
import { jsonFile, textFile } from '../../writing/text.ts';
import { componentsOf } from './components.ts';
import { declarations } from './declarations.ts';
import { shadowsOf, typographyOf } from './layout.ts';
import { paletteIn } from './palette.ts';
import { mui } from './table.ts';

function write(theme: Theme): ExportedFile[] {
  const options = {
    cssVariables: { colorSchemeSelector: 'class' },
    colorSchemes: recordOf(MODES, (mode) => ({
      palette: paletteIn(theme, mode),
      opacity: { inputPlaceholder: 1 },
    })),
    shape: { borderRadius: theme.shape.components.field },
    spacing: theme.spacing[2],
    typography: typographyOf(theme),
    shadows: shadowsOf(theme),
    components: componentsOf(theme),
  };
  const module = textFile([
    settingsComment(theme, 'slashes'),
    "import { createTheme } from '@mui/material/styles';",
    declarations(theme),
    `export const theme = createTheme(${scriptLiteral(options)});`,
    'export default theme;',
  ]);
  const stem = fileStem(theme.settings);
  return [
    { name: `${stem}.mui.ts`, content: module },
    {
      name: `${stem}.mui.json`,
      content: jsonFile({ options, $extensions: settingsExtension(theme) }),
    },
  ];
}

export const muiFormat = defineFormat({
  label: mui.label,
  group: 'Libraries',
  usage: [
    'Import `theme`, and wrap your app in `<ThemeProvider theme={theme}>` with a `<CssBaseline />`.',
    'It follows the system; `useColorScheme().setMode("dark")` overrides that.',
    'Without TypeScript, pass the JSON file’s `options` to `createTheme`.',
  ],
  write,
});
