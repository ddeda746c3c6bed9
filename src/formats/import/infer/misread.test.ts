import Color from 'colorjs.io';
import { expect, test } from 'vitest';
import { importNamed } from '../../../testing/importing.ts';
import { MISREAD } from '../../../testing/misread.ts';

const read = (name, theme) => importNamed({ [name]: MISREAD[name] }, theme);
const hexOf = (css) => new Color(css).to('srgb').toString({ format: 'hex' });
const primary = '#0b6e99';

const EXPECTED = {
  'sass-alias.scss': { primary: '#1b2f45', secondary: null },
  'sass-comment.scss': { primary },
  'text-primary.css': { primary: '#e8590c', secondary: null, tertiary: null },
  'text-primary.json': { primary: '#2f6fed' },
  'daisy-content.css': { primary: '#12a594', secondary: '#f9c6e0', tertiary: '#ffd3a1' },
  'daisy-two-themes.css': {
    primary,
    darkPrimary: '#ffb454',
    lightPage: '#ffffff',
    darkPage: '#111418',
  },
  'two-brands.css': { primary, secondary: '#3f8f6b' },
  'brands.tokens-studio.json': { primary: '#c8102e' },
  'sets.json': {
    primary: '#2456f0',
    error: '#d7281e',
    darkPrimary: '#6a8dff',
    darkError: '#ff6a5c',
  },
  'twelve-steps.css': { primary: '#3d63dd', secondary: null },
  // Step 500.
  'scale.css': { primary: hexOf('oklch(0.66 0.22 354)') },
  'name-value-array.json': { primary, error: '#ff0044' },
  'figma-plugin.json': { primary: '#0a6e99', darkPrimary: '#80ccff' },
  'argb.txt': { primary, secondary: '#e8590c' },
  'editor-theme.json': { primary, darkPage: '#101820' },
  'registry.json': { primary },
  'colorset.json': { primary },
  'tailwind.config.js': { primary },
  'mui-theme.js': { primary, secondary: '#e8590c' },
  'Color.kt': { primary, darkPrimary: '#8ccdfb' },
  'shadcn-cream.css': { primary: '#2f6f4f', lightPage: '#f6efe0', darkPage: '#24283b' },
};

test.each(Object.keys(MISREAD))('%s gives its owner’s brand, under any file name', (name) => {
  const { settings, problems, proposal, colors } = read(name);
  expect(settings).toMatchObject({ style: 'brand', ...EXPECTED[name] });
  expect(problems).toEqual([]);
  for (const [key, { name: token }] of Object.entries(proposal.takenFrom)) {
    expect(colors.find((color) => color.name === token)?.hex).toBe(settings[key]);
  }
  expect(importNamed({ 'Pasted text': MISREAD[name] }).settings).toEqual(settings);
});

const SAVED = {
  'UTF-16 and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'a byte-order mark and CR': (text) => Buffer.from(`\ufeff\n${text}`.replaceAll('\n', '\r')),
  'the other letter case': (text) =>
    text.replace(/(?<=#|0x)[\da-f]+/gi, (hex) =>
      hex[/[a-f]/.test(hex) ? 'toUpperCase' : 'toLowerCase'](),
    ),
};

test.each(Object.entries(SAVED))('each reads the same with %s', (_, save) => {
  for (const [name, text] of Object.entries(MISREAD)) {
    expect(importNamed({ [name]: save(text) }).settings, name).toMatchObject(EXPECTED[name]);
  }
});

test.each([
  ['sass-comment.scss', ['primary']],
  ['name-value-array.json', ['alert', 'primary']],
  ['editor-theme.json', ['colors.editor.background', 'colors.button.background']],
  ['Color.kt', ['primaryLight', 'secondaryLight', 'primaryDark']],
  [
    'figma-plugin.json',
    ['alert (Light)', 'brand/primary (Light)', 'alert (Dark)', 'brand/primary (Dark)'],
  ],
])('%s has its colours under their names', (name, names) => {
  expect(Object.keys(read(name).hexes)).toEqual(names);
});

test.each([
  ['two-brands.css', ['Default', 'party'], { primary: '#ff00c8', secondary: '#7a2cff' }],
  ['brands.tokens-studio.json', ['House', 'Partner'], { primary: '#3050b0' }],
  ['sets.json', ['Default', 'wireframe'], { primary: '#5c7cc4', darkPrimary: null }],
])('%s offers its other theme', (name, themeNames, other) => {
  expect(read(name).themeNames).toEqual(themeNames);
  expect(read(name, themeNames[1]).settings).toMatchObject(other);
});

test('reading alpha first is said', () => {
  expect(read('argb.txt').notes).toEqual([expect.stringContaining('AARRGGBB')]);
});
