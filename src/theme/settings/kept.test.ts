import * as v from 'valibot';
import { expect, test } from 'vitest';
import { isPlainCss, keptField } from './kept.ts';

const slot = (name, value, mode = 'light') => ({ library: 'shadcn', mode, slot: name, value });

test('kept values travel in a link as they are, and name their library and mode once', () => {
  const kept = [
    slot('background', '#000000'),
    slot('border', 'oklch(1 0 0 / 10%)'),
    slot('radius', '0'),
    slot('shadow-color', '#112233'),
    slot('font-sans', '"Open Sans", sans-serif'),
    slot('ring', '#0a0a0a80', 'dark'),
  ];
  const link = keptField.toLink(kept);
  expect(link).toMatch(/^shadcn:light:background:000000,border:.*,shadcn:dark:ring:0a0a0a80$/);
  expect(v.parse(keptField.schema, keptField.fromLink(link))).toEqual(kept);
});

test.each([
  [slot('a;b', '#000000'), 'must name a variable'],
  [slot('primary', 'brandish'), 'is not a colour'],
  [slot('font-sans', 'x; color: red'), 'must be a plain length'],
  [{ ...slot('primary', '#000000'), library: 'mui' }, 'must be one of shadcn'],
  ['primary', 'needs a library'],
])('%j is refused with its cause', (entry, cause) => {
  expect(() => v.parse(keptField.schema, [entry])).toThrow(cause);
});

test('plain CSS cannot leave its declaration or load anything', () => {
  const plain = ['0 1px 3px 0px hsl(0 0% 0% / 0.10), 0 0 #0000', 'calc(var(--radius) - 2px)'];
  const unsafe = [
    'a}',
    '"a',
    'a /* b',
    'a // b',
    'url(a)',
    'calc(1',
    '</style>',
    '#{a}',
    'a\\',
    ' ',
  ];
  expect([...plain, ...unsafe].filter(isPlainCss)).toEqual(plain);
});
