import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyHex, seeded } from '../../../../testing/arbitraries.ts';
import { importNamed, importOne } from '../../../../testing/importing.ts';
import { readName } from './read-name.ts';

test.each([
  ['colorPrimary', { family: 'primary', use: 'fill' }],
  ['text-primary', { family: undefined, use: 'text' }],
  ['BG_PRIMARY', { family: undefined, use: 'background' }],
  ['primary-content', { family: 'primary', use: 'label' }],
  ['onSecondary', { family: 'secondary', use: 'label' }],
  ['palette.primary.contrastText', { family: 'primary', use: 'label' }],
  ['button.background.primary', { family: 'primary', use: 'background', isComponent: true }],
  ['brand/secondary/500', { family: 'secondary', step: 500 }],
  ['status.error.primary', { family: 'error' }],
  ['border-danger-hover', { family: 'error', use: 'border', isVariant: true }],
  ['themes.ocean.dark.primary', { theme: 'ocean', mode: { id: 'dark', isSuffix: false } }],
  ['dark-blue', { mode: undefined, hue: 'blue' }],
])('%s', (name, meaning) => {
  expect(readName(name)).toMatchObject(meaning);
});

const seedsOf = (css) => importOne(`:root { ${css} }`).settings;

test.each([
  ['--primary: #111111; --accent: #e8590c', { primary: '#111111', tertiary: '#e8590c' }],
  ['--heading-primary: #111111; --accent: #e8590c', { primary: '#e8590c', tertiary: null }],
  ['--primary-bg: #ffffff; --primary-text: #111111; --link: #0b6e99', { primary: '#0b6e99' }],
  ['--sidebar-primary: #ff0000; --brand: #0b6e99; --brand-hover: #ff0000', { primary: '#0b6e99' }],
  [
    '--bg-brand: #0b6e99; --bg-brand-subtle: #e0f0ff; --text-brand: #003355',
    { primary: '#0b6e99' },
  ],
  ['--primary: #0b6e99; --primary-dark: #003355', { primary: '#0b6e99', darkPrimary: null }],
  [
    '--primary-light: #0b6e99; --primary-dark: #8ccdfb',
    { primary: '#0b6e99', darkPrimary: '#8ccdfb' },
  ],
  ['--blue: #0b6e99; --primary: var(--blue) } .dark { --blue: #8ccdfb', { darkPrimary: '#8ccdfb' }],
  ['--primary: #0b6e99 } @media print { :root { --primary: #000000 }', { primary: '#0b6e99' }],
])('%s', (css, seeds) => {
  expect(seedsOf(css)).toMatchObject(seeds);
});

test('a guess is called one, and does not make the colour exact in other styles', () => {
  const { proposal, settings, notes } = importOne(
    ':root { --brand-sea: #0b6e99; --brand-sun: #e8590c }',
  );
  expect(proposal.takenFrom.primary).toEqual({ name: 'brand-sea', isGuess: true });
  expect([settings.exact, notes]).toEqual([false, [expect.stringContaining('is a guess')]]);
});

test('a theme does not take another’s dark value', () => {
  const css =
    ':root { --primary: #0b6e99 } .dark { --primary: #8ccdfb } .theme-rose { --primary: #e11d48 }';
  expect(importOne(css, 'rose').settings).toMatchObject({ primary: '#e11d48', darkPrimary: null });
});

test('groups and files that disagree about the primary are themes', () => {
  const json = { sea: { primary: '#0b6e99' }, sun: { primary: '#e8590c', secondary: '#884488' } };
  expect(importOne(json)).toMatchObject({
    themeNames: ['sea', 'sun'],
    settings: { secondary: null },
  });
  const files = { 'sun.json': json.sun, 'sea.json': json.sea };
  expect(importNamed(files)).toMatchObject({
    themeNames: ['sea', 'sun'],
    settings: { secondary: null },
  });
  expect(importNamed(files, 'sun').settings).toMatchObject(json.sun);
});

test.each([
  [{ 'light.css': ':root { --primary: #0b6e99 }', 'dark.css': ':root { --primary: #8ccdfb }' }],
  [
    {
      'a.css': ':root { --primary: #8ccdfb; --bg: #111 }',
      'b.css': ':root { --primary: #0b6e99; --bg: #fff }',
    },
  ],
])('light and dark files give one theme, in either order', (files) => {
  const reversed = Object.fromEntries(Object.entries(files).toReversed());
  expect(importNamed(reversed)).toEqual(importNamed(files));
  expect(importNamed(files)).toMatchObject({
    themeNames: [],
    settings: { primary: '#0b6e99', darkPrimary: '#8ccdfb' },
  });
});

test('whatever the names, there is a primary, and every seed is a colour of the file', () => {
  const word = fc.constantFrom(
    ...'primary brand text bg on dark 500 9 accent error gray hover sea content'.split(' '),
  );
  const anyName = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join('-'));
  const anyValue = fc.tuple(anyHex, fc.constantFrom('', '', '80')).map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.dictionary(anyName, anyValue, { minKeys: 1 }), (tokens) => {
      const { proposal, colors, settings } = importOne(tokens);
      expect(proposal.takenFrom).toHaveProperty('primary');
      for (const key of Object.keys(proposal.takenFrom))
        expect(colors.map(({ hex }) => hex)).toContain(settings[key]);
    }),
    seeded(150),
  );
});
