import fc from 'fast-check';
import { Hct, hexFromArgb } from 'material-reference';
import { expect, test } from 'vitest';
import { seeded } from '../testing/arbitraries.ts';
import { deltaE } from '../testing/colors.ts';
import { parseColor } from './parse.ts';

test.each([
  ['hsv(120 100% 50%)', '#008000'],
  ['HSB(240°, 100, 100)', '#0000ff'],
  ['luv(53.237 175.01 37.765)', '#ff0000'],
  ['hct(27.41, 113.36, 53.23)', '#ff0000'],
  ['hct(0 50 100)', '#ffffff'],
  [String.raw`\e[31m`, '#cd0000'],
  [String.raw`"\033[1;104m"`, '#5c5cff'],
  [String.raw`\x1b[38;5;208m`, '#ff8700'],
  [String.raw`\u001b[48;5;244m`, '#808080'],
  ['\u001b[38;2;103;80;164m', '#6750a4'],
])('reads %s, and keeps it as a hex', (text, hex) => {
  expect(parseColor(text)).toMatchObject({ hex, text: hex });
});

test('keeps a Luv colour outside sRGB as CSS', () => {
  const { text, p3 } = parseColor('luv(86 -110 120)');
  expect(text).toMatch(/^color\(xyz-d65 /);
  expect(parseColor(text).p3).toEqual(p3);
});

test.each([
  String.raw`\e[38;5;256m`,
  String.raw`\e[38;2;0;0;300m`,
  String.raw`\e[0m`,
  'hsv(1 2)',
  'hct(a b c)',
])('refuses %s', (text) => expect(() => parseColor(text)).toThrow('is not a colour'));

test('reads HCT as Google’s library does, also where sRGB lacks the chroma', () => {
  const property = fc.property(
    fc.nat(359),
    fc.nat(130),
    fc.integer({ min: 5, max: 95 }),
    (h, c, t) => {
      const theirs = hexFromArgb(Hct.from(h, c, t).toInt());
      expect(deltaE(parseColor(`hct(${h} ${c} ${t})`).hex, theirs)).toBeLessThan(0.01);
    },
  );
  fc.assert(property, seeded(300));
});
