import { expect, test } from 'vitest';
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
