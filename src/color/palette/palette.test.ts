import Color from 'colorjs.io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyHex, seeded } from '../../testing/arbitraries.ts';
import { colorFromText, hashOf } from './from-text.ts';
import { generatePalette } from './generate.ts';
import { readColorList } from './read-list.ts';
import { reduceColors } from './reduce.ts';
import { sortColors } from './sort.ts';

const request = (rest) => ({
  mood: 'happy',
  count: 6,
  number: 1,
  base: '#2f1b82',
  locked: {},
  ...rest,
});
const between = (value, min, max) => value >= min - 1e-9 && value <= max + 1e-9;

function measure(hex) {
  const [l, a, b] = new Color(hex).to('lab-d65').coords;
  const [hue, s, v] = new Color(hex).to('hsv').coords;
  return { l, c: Math.hypot(a, b), h: (Math.atan2(b, a) * 180) / Math.PI, hue, s, v };
}

test.each([
  ['pastel', ({ s, v }) => between(s, 20, 40) && v >= 70],
  ['warm', ({ l, c, hue }) => between(l, 20, 50) && between(c, 10, 40) && (hue < 90 || hue >= 270)],
  ['happy', ({ l, c }) => between(l, 40, 80) && c >= 30],
  [
    'similar',
    ({ h, c }, base) =>
      base.c < 4 || (Math.abs(((h - base.h + 540) % 360) - 180) <= 7 && Math.abs(c - base.c) <= 35),
  ],
])('a %s palette keeps its limits, and repeats no colour', (mood, allowed) => {
  const anyBase = fc.oneof(
    anyHex,
    fc.constantFrom('#000000', '#ffffff', '#ffff00', '#0000ff', '#000010'),
  );
  const property = fc.property(fc.nat(999_999), anyBase, (number, base) => {
    const palette = generatePalette(request({ mood, number, base, count: 12 }));
    expect(new Set(palette).size).toBe(12);
    expect(palette.filter((hex) => !allowed(measure(hex), measure(base)))).toEqual([]);
  });
  fc.assert(property, seeded(40));
});

test('a number repeats its palette, and a locked colour keeps its place', () => {
  const first = generatePalette(request());
  expect(generatePalette(request())).toEqual(first);
  const next = generatePalette(request({ number: 2, locked: { 2: first[2] } }));
  expect(next.map((hex, index) => hex === first[index])).toEqual([
    false,
    false,
    true,
    false,
    false,
    false,
  ]);
});

test('a text gives unmagic-color’s hash and colour', () => {
  expect(['hello', 'alice'].map(hashOf)).toEqual([792_145_550, 3_041_297_364]);
  expect(['hello', 'alice'].map(colorFromText)).toEqual(['#74832a', '#029255']);
  expect(colorFromText('Zoe\u0308')).toBe(colorFromText('Zo\u00eb'));
});

test('sorts and reduces as elixir-image/color publishes', () => {
  const byHue = ['#808080', '#ff0000', '#ffff00', '#00ff00', '#0000ff'];
  const stepped = ['#400000', '#ff8080', '#80ff80', '#004000'];
  expect(sortColors(byHue.toReversed(), 'hue')).toEqual(byHue);
  expect(sortColors(stepped.toReversed(), 'stepped', 4)).toEqual(stepped);
  expect(sortColors(byHue, 'lightness')).toEqual([
    '#0000ff',
    '#808080',
    '#ff0000',
    '#00ff00',
    '#ffff00',
  ]);
  expect(reduceColors(['#404040', '#808080', '#c0c0c0'], 1)).toEqual(['#808080']);
  expect(reduceColors(['#ff0000', '#cc4040'], 1)).toEqual(['#ff0000']);
});

test('reducing keeps one of each group, and no duplicate', () => {
  expect(reduceColors(['#ee1111', '#0000ff', '#ff0000', '#1111ee'], 2)).toEqual([
    '#ff0000',
    '#0000ff',
  ]);
  expect(reduceColors(['#ff0000', '#ff0000'], 5)).toEqual(['#ff0000']);
});

test('reads a list as people paste it', () => {
  const text =
    '\ufeff#f00, rgb(0, 128, 0) navy\r\n103, 80, 164\n--red-500: #123456;\n["#abcdef", "nope"]\n"500": "teal",';
  expect(readColorList(text)).toEqual({
    hexes: ['#ff0000', '#008000', '#000080', '#6750a4', '#123456', '#abcdef', '#008080'],
    unread: ['nope'],
  });
  expect(() => readColorList('red '.repeat(129))).toThrow('129 colours; 128 is the most');
  expect(() => readColorList('x'.repeat(1e6))).toThrow('20,000 characters');
});
