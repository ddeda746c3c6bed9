import { expect, test } from 'vitest';
import { customColorName } from './custom-color-name.ts';

test.each([
  ['a name that fits', 'x'.repeat(80), 'x'.repeat(80)],
  [
    'a path, by whole words',
    `${'marketing.'.repeat(9)}sale.500`,
    `${'marketing.'.repeat(7)}sale.500`,
  ],
  ['a path whose last word just fits', `a/${'x'.repeat(80)}`, 'x'.repeat(80)],
  ['one long word', 'x'.repeat(500), 'x'.repeat(80)],
  ['emoji, between two of them', `${'🎨'.repeat(50)}x`, `${'🎨'.repeat(39)}x`],
])('keeps the end of %s', (_, name, short) => {
  expect(customColorName(name)).toBe(short);
});
