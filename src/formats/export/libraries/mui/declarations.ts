import type { Theme } from '../../../../theme/types.ts';
import { block, spaced, type Lines } from '../../writing/text.ts';
import { familiesOf, SEVERITIES } from './table.ts';

const OWN_COLORS = ['primary', 'secondary', ...SEVERITIES];

/** The components that take a further colour of the palette as their `color`. */
const COLORED = `Badge Button Checkbox Chip CircularProgress Fab FormLabel IconButton InputBase
  LinearProgress Pagination PaginationItem Radio Slider SvgIcon Switch TextField ToggleButton
  Typography`.split(/\s+/);

const strings = (keys: string[], mark = '') => keys.map((key) => `${key}${mark}: string;`);

/** Tells TypeScript of what the theme adds to MUI's palette. */
export function declarations(theme: Theme): Lines {
  const added = familiesOf(theme)
    .map(([key]) => key)
    .filter((key) => !OWN_COLORS.includes(key));
  const parts = ['text', 'mark', 'container', 'onContainer'];
  const palette = (color: string, mark: string) => [
    ...added.map((key) => `${key}${mark}: ${color};`),
    `outline${mark}: string;`,
    `shadow${mark}: Record<'key' | 'ambient' | 'highlight', string>;`,
  ];
  return spaced([
    block("declare module '@mui/material/styles'", [
      block('interface PaletteColor', strings(parts)),
      block('interface SimplePaletteColorOptions', strings(parts, '?')),
      block('interface TypeBackground', strings(['card', 'field', 'inverse'])),
      block('interface TypeText', strings(['inverse', 'inverseAction'])),
      block('interface Palette', palette('PaletteColor', '')),
      block('interface PaletteOptions', palette('SimplePaletteColorOptions', '?')),
    ]),
    `type AddedColors = Record<${added.map((key) => `'${key}'`).join(' | ')}, true>;`,
    COLORED.map(
      (name) =>
        `declare module '@mui/material/${name}' { interface ${name}PropsColorOverrides extends AddedColors {} }`,
    ),
  ]);
}
