import { expect, test } from 'vitest';
import { importNamed, importOne } from '../../../../testing/importing.ts';

test('constants, spreads, members, enums and templates are followed through TypeScript', () => {
  const { hexes, settings } = importOne(`import type { Config } from 'tailwindcss';
    enum Ink { Deep = '#111111' }
    const sea = { 500: '#0b6e99' } as const, { 500: _, } = sea, digits: string = 'e8590c';
    export default {
      content: ['./src/**/*.{js,ts}'],
      theme: { extend: {
        colors: () => ({ brand: { ...sea }, flame: \`#\${digits}\`, deep: Ink.Deep, veil: 'rgb(0 0 0 / <alpha-value>)' }),
        borderRadius: { DEFAULT: '0.5rem' }, fontFamily: { sans: ['Outfit', 'sans-serif'] },
      } },
    } satisfies Config;`);
  expect(hexes).toMatchObject({
    'theme.extend.colors.flame': '#e8590c',
    'theme.extend.colors.deep': '#111111',
    'theme.extend.colors.veil': '#000000',
  });
  expect(settings).toMatchObject({ primary: '#0b6e99', radius: 8, bodyFont: 'Outfit' });
});

test('a script is never run, and what would need running is listed', () => {
  const { reasons, notes } = importOne(`import { purple } from './palette';
    globalThis.wasRun = true;
    export default createTheme({ palette: { primary: { main: purple[500] }, info: { main: shade('#000') }, sea: '#0b6e99', sun: '#e8590c' } });`);
  expect(globalThis).not.toHaveProperty('wasRun');
  expect(reasons).toMatchObject({
    'palette.primary.main': expect.stringContaining('“./palette”'),
    'palette.info.main': expect.stringContaining('would have to be run'),
  });
  expect(notes).toEqual([
    expect.stringContaining('“palette.primary.main” could not be read'),
    expect.stringContaining('gives no info seed'),
  ]);
});

test('MUI’s own palette is known', () => {
  const { settings, colors } = importOne(`import { red, teal as sea } from '@mui/material/colors';
    export default createTheme({ palette: { primary: sea, error: { main: red.A400 } } });`);
  expect(settings).toMatchObject({ primary: '#009688', error: '#ff1744' });
  expect(colors.every(({ name }) => name.startsWith('palette.'))).toBe(true);
});

const [LIGHT, DARK] = [
  "{ primary: { main: '#0b6e99', dark: '#003355' } }",
  "{ primary: { main: '#8ccdfb' } }",
];

test.each([
  `export default createTheme({ colorSchemes: { dark: { palette: ${DARK} }, light: { palette: ${LIGHT} } } });`,
  `export const darkTheme = createTheme({ palette: ${DARK} }), theme = createTheme({ palette: ${LIGHT} });`,
  `export const tokens = (mode) => ({ palette: { mode, ...(mode === 'dark' ? ${DARK} : ${LIGHT}) } });`,
  `export function App() {
    const theme = useMemo(() => createTheme({ palette: { primary: { main: isDark ? '#8ccdfb' : '#0b6e99' } } }));
    return <Provider theme={theme} />;
  }`,
  `colors: { primary: { default: '#0b6e99', _dark: '#8ccdfb' } },`,
])('both modes are found in %s', (code) => {
  expect(importOne(code).settings).toMatchObject({ primary: '#0b6e99', darkPrimary: '#8ccdfb' });
});

test('JSON5 and YAML are read, and Python is named', () => {
  expect(importOne("// ours\n{ brand: { $value: '#0b6e99', }, gap: +.5 }").hexes).toEqual({
    brand: '#0b6e99',
  });
  const design =
    "---\ncolors:\n  primary: '#0b6e99'\n  link: '{colors.primary}'\n---\n# Colours {a: b}";
  expect(importOne(design).hexes).toEqual({
    'colors.primary': '#0b6e99',
    'colors.link': '#0b6e99',
  });
  expect(() => importNamed({ 'a.py': 'sizes = {"a": 1}' })).toThrow('It is a Python file');
});

test.each([
  'colors:\n  # was: #ff0000\n  primary: "#0b6e99"',
  'colors: # was - #ff0000\n  primary: "#0b6e99"',
  'colors:\n  primary: "#0b6e99" # was: #ff0000',
  "colors:\n  note: 'was: #ff0000'\n  primary: '#0b6e99'",
])('a colour in a comment or a string of YAML is no value: %j', (text) => {
  for (const name of ['a.yaml', ''])
    expect(importNamed({ [name]: text }).hexes).toEqual({ 'colors.primary': '#0b6e99' });
});

test('YAML with unquoted colours is read as a list', () => {
  expect(importOne('colors:\n  primary: #0b6e99').settings.primary).toBe('#0b6e99');
});

const withTest = (test) =>
  importOne(`export const colors = { primary: ${test} ? '#0b6e99' : '#8ccdfb', ink: '#111111' };`);

test.each(['highlight', 'darken', 'highContrast', 'contrast'])('%s names no mode', (test) => {
  const { hexes, reasons } = withTest(test);
  expect(hexes).toEqual({ 'colors.ink': '#111111' });
  expect(reasons).toEqual({ 'colors.primary': expect.stringContaining('would have to be run') });
});

test.each(['isLight', '!prefersDark', 'isDark === false', "darkMode === 'light'"])(
  '%s is true in light mode',
  (test) => {
    expect(withTest(test).settings).toMatchObject({ primary: '#0b6e99', darkPrimary: '#8ccdfb' });
  },
);
