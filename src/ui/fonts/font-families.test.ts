import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUNDLED_FONTS } from '../../theme/tokens/fonts.ts';
import { typedFamily } from './font-families.ts';

test.each([
  ['  Avenir   Next ', 'Avenir Next'],
  ['space grotesk', 'Space Grotesk'],
  ['System Sans', 'system'],
  ['"Gill Sans", sans-serif', 'Gill Sans'],
  ["font-family: 'Odd, Name', serif;", 'Odd, Name'],
  ['font-family: Futura;', 'Futura'],
  ['源ノ角ゴシック', '源ノ角ゴシック'],
  [' , ', ''],
])('reads %j as %j', (typed, family) => expect(typedFamily(typed)).toBe(family));

test('every bundled font has a face, and every face is a bundled font', () => {
  const css = readFileSync('src/ui/preview/fonts.css', 'utf8');
  const faces = [...css.matchAll(/font-family: '(.+)'/g)].map(([, family]) => family);
  expect(faces.toSorted()).toEqual([...BUNDLED_FONTS.keys()].toSorted());
});
