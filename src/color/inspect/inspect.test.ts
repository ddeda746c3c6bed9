import Color from 'colorjs.io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyHex, seeded } from '../../testing/arbitraries.ts';
import { deltaE, hct } from '../../testing/colors.ts';
import { parseColor } from '../parse.ts';
import { differences } from './difference.ts';
import { gamutMappings, gamutsOf } from './gamuts.ts';
import { notationsOf } from './notations.ts';

const printed = (text) => Object.values(notationsOf(parseColor(text))).flat();
const byLabel = (rows) => Object.fromEntries(rows.map(({ label, text }) => [label, text]));

test('prints red as it is commonly published', () => {
  expect(byLabel(printed('red'))).toMatchObject({
    RGB: 'rgb(255 0 0)',
    HSL: 'hsl(0 100% 50%)',
    HSV: 'hsv(0 100% 100%)',
    HWB: 'hwb(0 0% 0%)',
    OKLCH: expect.stringMatching(/^oklch\(0\.628 0\.25[78]\d* 29\.2\d*\)$/),
    Luv: expect.stringMatching(/^luv\(53\.2\d* 175[.\d]* 37\.[78]\d*\)$/),
    'ANSI 16': String.raw`\e[91m`,
    'ANSI 256': String.raw`\e[38;5;196m`,
    'ANSI true': String.raw`\e[38;2;255;0;0m`,
  });
});

test('prints Material’s HCT', () => {
  const numbers = byLabel(printed('#6750a4')).HCT.match(/[\d.]+/g);
  const { hue, chroma, tone } = hct('#6750a4');
  [hue, chroma, tone].forEach((value, index) =>
    expect(Math.abs(numbers[index] - value)).toBeLessThan(0.1),
  );
});

test('every notation reads back', () => {
  const level = fc.constantFrom('00', '01', '80', 'fe', 'ff');
  const edge = fc.tuple(level, level, level).map((bytes) => `#${bytes.join('')}`);
  const property = fc.property(fc.oneof(anyHex, edge), (hex) => {
    for (const { text, nearest } of printed(hex))
      expect(parseColor(text).hex, text).toBe(nearest ?? hex);
  });
  fc.assert(property, seeded(600));
});

test.each(['oklch(0.7 0.3 150)', 'color(display-p3 1 0 0)', 'color(rec2020 0 0.2 1)'])(
  'the wide notations keep %s',
  (source) => {
    for (const { text } of notationsOf(parseColor(source)).wide) {
      expect(deltaE(parseColor(text).text, source), text).toBeLessThan(0.001);
    }
  },
);

test('names the gamuts that hold a colour', () => {
  const holding = (text) =>
    gamutsOf(parseColor(text))
      .filter(({ holds }) => holds)
      .map(({ label }) => label);
  expect(holding('#0000ff')).toHaveLength(5);
  expect(holding('color(display-p3 0 1 0)')).toEqual(['Display P3', 'Rec. 2020', 'ProPhoto']);
  expect(holding('color(prophoto-rgb 0 1 0)')).toEqual(['ProPhoto']);
});

test('each gamut mapping keeps what it is named for', () => {
  const source = 'oklch(0.85 0.18 30)';
  const mapped = byLabel(gamutMappings(parseColor(source), 'srgb'));
  const theirs = (method) => new Color(source).to('srgb').toGamut({ method });
  const oklch = (label) => new Color(mapped[label]).to('oklch');
  expect(deltaE(mapped.Clip, theirs('clip'))).toBeLessThan(0.002);
  expect(deltaE(mapped['CSS Color 4'], theirs('css'))).toBeLessThan(0.002);
  expect(oklch('Keep lightness').l).toBeCloseTo(0.85, 2);
  expect(oklch('Keep chroma').c).toBeCloseTo(0.18, 2);
  for (const label of ['Keep lightness', 'Keep chroma']) {
    expect(Math.abs(oklch(label).h - 30)).toBeLessThan(1);
    expect(mapped[label]).toMatch(/^#f[ef]/);
  }
  for (const { moved } of gamutMappings(parseColor('color(display-p3 1 0 0)'), 'p3'))
    expect(moved).toBeCloseTo(0, 4);
});

// Sharma, Wu and Dalal, "The CIEDE2000 Color-Difference Formula" (2005), table 1.
test.each([
  ['50 2.6772 -79.7751', '50 0 -82.7485', 2.0425],
  ['50 0 0', '50 -1 2', 2.3669],
  ['50 2.5 0', '73 25 -18', 27.1492],
  ['60.2574 -34.0099 36.2677', '60.4626 -34.1751 39.4387', 1.2644],
  ['2.0776 0.0795 -1.135', '0.9033 -0.0636 -0.5514', 0.9082],
])('ΔE 2000 of lab(%s) and lab(%s) is %d', (a, b, published) => {
  expect(differences(parseColor(`lab(${a})`), parseColor(`lab(${b})`)).e2000).toBeCloseTo(
    published,
    4,
  );
});

test('ΔE 76 and ΔE OK are plain distances', () => {
  expect(differences(parseColor('lab(50 0 0)'), parseColor('lab(53 4 12)')).e76).toBeCloseTo(13);
  // Two rows of Ottosson's table of XYZ and OKLab pairs.
  const [white, red] = ['0.95 1 1.089', '1 0 0'].map((xyz) => parseColor(`color(xyz ${xyz})`));
  expect(differences(white, red).ok).toBeCloseTo(Math.hypot(1 - 0.45, 1.236, 0.019), 2);
});
