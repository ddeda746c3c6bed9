import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../testing/arbitraries.ts';
import { AWKWARD_NAMES } from '../testing/awkward-names.ts';
import { buildTheme } from './engine/build.ts';
import { kebabCase } from '../lib/casing.ts';
import { identify } from './identifiers.ts';
import { fileStem } from './lookup.ts';

const idsOf = (names) =>
  identify({ custom: names.map((name) => ({ name })), scales: [], gradients: [] }).custom.map(
    ({ id }) => id,
  );

test('awkward names become plain identifiers', () => {
  expect(idsOf(AWKWARD_NAMES.slice(0, 10))).toEqual([
    'color2ndBrand',
    'classColor',
    'grosse',
    'color',
    'aBC',
    'style',
    'protoColor',
    'brandBlue',
    'brandBlue2',
    'primary2',
  ]);
});

test('no name can take over another role, in any casing', () => {
  const word = fc.constantFrom(
    'on',
    'On',
    'brand',
    'container',
    'text',
    'dark',
    'surface',
    'chart',
    '1',
    '2',
    ' ',
  );
  const anyName = fc.array(word, { maxLength: 3 }).map((words) => words.join(' '));
  const builtIn = Object.keys(buildTheme({}).schemes.light.roles).length;
  const property = fc.property(fc.array(anyName, { maxLength: 8 }), (names) => {
    const { schemes } = buildTheme({ custom: names.map((name) => ({ name, color: '#e6007e' })) });
    const variables = new Set(Object.keys(schemes.light.roles).map(kebabCase));
    expect(variables.size).toBe(builtIn + names.length * 9);
  });
  fc.assert(property, seeded(100));
});

test.each([
  ['../../etc/passwd', 'etc-passwd'],
  ['Größe 品牌', 'größe-品牌'],
  ['CON', 'con-theme'],
  ['<>:"|?*', 'theme'],
])('the theme name %j gives the file name %s', (name, stem) =>
  expect(fileStem({ name })).toBe(stem),
);
