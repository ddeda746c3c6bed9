import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importOne } from '../../testing/importing.ts';
import { defaultSettings } from '../../theme/settings/schema.ts';
import { readTheme } from './read-theme.ts';

test.each([
  '#6750A4',
  ' 6750a4\r\n',
  'https://example.com/app/#v=1&primary=6750a4',
  'primary=6750a4',
  '#v=1&primary=6750a4\n',
  '\ufeff{ "tonewright": 1, /* ours */ "settings": { "primary": "#6750a4", } }',
  '/* tonewright: v=1&primary=6750a4 */',
])('reads %j', (text) => {
  expect(readTheme(text)).toEqual({ ...defaultSettings(), primary: '#6750a4' });
});

test.each([
  ['', 'Enter a colour'],
  ['#12345', 'has 5 digits'],
  ['primary=6750a4&style=loud', 'Could not read “style”'],
  ['{\n"tonewright": 1\n"settings": {}}', 'line 3'],
  ['{"tonewright": 1}', 'no “settings”'],
  ['{"tonewright": 2, "settings": {}}', 'A newer Tonewright'],
  ['/* tonewright: v=2&primary=6750a4 */', 'A newer Tonewright'],
  [':root { --a: red; --b: blue }', 'no theme file, though it has 2 colours'],
  ['{"tonewrightLibrary": 1, "themes": []}', 'restore it from the Library'],
  [undefined, 'readTheme takes text'],
])('refuses %j with the cause', (text, message) => {
  expect(() => readTheme(text)).toThrow(message);
});

test('invisible characters in a name are the name’s own', () => {
  const settings = { name: 'a\u200bb\u00a0c' };
  expect(readTheme(JSON.stringify({ tonewright: 1, settings }))).toMatchObject(settings);
});

test('an import of a newer file gives what it can, and says what it cannot', () => {
  const { settings, problems } = importOne({
    tonewright: 2,
    settings: { primary: 'red', glow: 1 },
  });
  expect(settings.primary).toBe('red');
  expect(problems).toEqual([
    expect.stringContaining('A newer Tonewright'),
    expect.stringContaining('“glow”'),
  ]);
});

// These files are as version 1 wrote them. Never write them again.
test.each(['export.css', 'export.tokens.json', 'export.material.json'])(
  '%s opens whole',
  (name) => {
    const text = readFileSync(new URL(`../../testing/frozen/v1/${name}`, import.meta.url), 'utf8');
    expect(readTheme(text)).toEqual({
      ...defaultSettings(),
      name: 'Harbour',
      primary: '#0b6e99',
      tertiary: '#e76f51',
      exact: true,
      custom: [{ name: 'Sand', color: '#e9c46a', treatment: 'harmonised' }],
      radius: 8,
      headingFont: 'Fraunces',
      darkPins: [{ role: 'outline', palette: 'neutral', tone: 70 }],
    });
    expect(importOne(text).skipped).toEqual([]);
  },
);
