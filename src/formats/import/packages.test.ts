// Real themes from npm. The expected colours are the ones that each project's documentation shows.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importNamed } from '../../testing/importing.ts';

const APP = '../../../node_modules/';
const TESTS = '../../../e2e/node_modules/';

const importPackage = (paths, theme) =>
  importNamed(
    Object.fromEntries(paths.map((path) => [path, readFileSync(new URL(path, import.meta.url))])),
    theme,
  );

test.each([
  [[`${APP}bootstrap/scss/_variables.scss`], { primary: '#0d6efd', error: '#dc3545', radius: 6 }],
  [[`${APP}bootstrap/dist/css/bootstrap.min.css`], { primary: '#0d6efd', darkPage: '#212529' }],
  [[`${APP}daisyui/theme/dracula.css`], { primary: '#ff79c6', darkPage: '#282a36' }],
  [
    [`${TESTS}@radix-ui/colors/indigo.css`, `${TESTS}@radix-ui/colors/slate.css`],
    { primary: '#3e63dd', neutral: '#8b8d98' },
  ],
  [[`${TESTS}open-color/open-color.less`], { primary: '#228be6', error: '#fa5252' }],
  [[`${TESTS}open-color/open-color.scss`], { primary: '#228be6', error: '#fa5252' }],
  [[`${TESTS}open-color/open-color.js`], { primary: '#339af0' }],
  [
    ['color-aliases', 'color-palette', 'semantic-color-palette'].map(
      (name) => `${TESTS}@adobe/spectrum-tokens/src/${name}.json`,
    ),
    { primary: '#3b63fb', error: '#d73220' },
  ],
])('%s', (paths, seeds) => {
  expect(importPackage(paths)).toMatchObject({ settings: seeds, problems: [] });
});

test('daisyUI’s sheet of all themes opens its default, and offers the others', () => {
  const paths = [`${APP}daisyui/themes.css`];
  const { settings, themeNames } = importPackage(paths);
  expect(settings).toMatchObject({ primary: '#422ad5', darkPrimary: '#605dff' });
  expect(themeNames).toEqual(expect.arrayContaining(['cupcake', 'night', 'dracula']));
  expect(importPackage(paths, 'cupcake').settings).toMatchObject({
    primary: '#44ebd3',
    darkPrimary: null,
  });
});
