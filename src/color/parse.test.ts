import Color from 'colorjs.io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyHex, seeded } from '../testing/arbitraries.ts';
import { parseColor, swatchFromText, tryParseColor } from './parse.ts';

describe('what people paste', () => {
  test.each([
    '6750A4',
    '#6750a4',
    '# 6750A4',
    '#6750A4FF',
    '0xFF6750A4',
    '0x6750a4',
    'Color(0xFF6750A4)',
    'const Color(0xff6750a4),',
    '103, 80, 164',
    '103 80 164',
    '(103,80,164)',
    'RGB(103 80 164);',
    'rgb (103, 80, 164)',
    'rgba(103,80,164,1)',
    '0.404, 0.314, 0.643',
    '  "#6750A4"  ',
    "'#6750a4',",
    '“#6750A4”',
    '\u00a0#6750a4\u200b\r\n',
    '＃６７５０Ａ４',
    '#6750a4 !important;',
    '256.4 34.4% 47.8%',
  ])('%j is #6750a4', (text) =>
    expect(parseColor(text)).toMatchObject({ hex: '#6750a4', alpha: 1 }),
  );

  test.each([
    ['#F57', '#ff5577'],
    ['Dark Slate Blue', '#483d8b'],
    ['dark-slate-blue', '#483d8b'],
    ['RebeccaPurple', '#663399'],
    ['000', '#000000'],
  ])('%j is %s', (text, hex) => expect(parseColor(text).hex).toBe(hex));
});

describe('CSS Color 4', () => {
  // The first seven are the specification's own examples.
  test.each([
    ['lab(29.2345% 39.3825 20.0664)', '#7d2329'],
    ['lch(52.2345% 72.2 56.2)', '#c65d06'],
    ['oklab(40.101% 0.1147 0.0453)', '#7d2329'],
    ['oklch(59.686% 0.15619 49.7694)', '#c65d06'],
    ['hsl(120deg 100% 25%)', '#008000'],
    ['hwb(150 20% 10%)', '#33e68c'],
    ['rgb(100% 0% 0%)', '#ff0000'],
    ['hsl(0.5turn, 100%, 50%)', '#00ffff'],
    ['hsl(0 0% 50%)', '#808080'],
    ['hsl(-120 100 50)', '#0000ff'],
    ['rgb(300 -5 none)', '#ff0000'],
    ['oklch(1.2 0 none)', '#ffffff'],
    ['color(srgb 0.2 0.4 0.6)', '#336699'],
    ['color(srgb-linear 1 0 1)', '#ff00ff'],
    ['color(xyz 0.9505 1 1.089)', '#ffffff'],
  ])('%s is %s', (text, hex) => expect(swatchFromText(text, 'p3')).toEqual({ hex }));

  test('every notation that colorjs.io prints reads back as the same colour', () => {
    const spaces = [
      'srgb',
      'hsl',
      'hwb',
      'lab',
      'lch',
      'oklab',
      'oklch',
      'p3',
      'a98rgb',
      'prophoto',
      'rec2020',
      'xyz-d50',
    ];
    const property = fc.property(anyHex, fc.constantFrom(...spaces), (hex, space) => {
      expect(parseColor(new Color(hex).to(space).toString({ precision: 7 })).hex).toBe(hex);
    });
    fc.assert(property, seeded(400));
  });

  test('a colour outside sRGB keeps its P3 value beside a mapped fallback', () => {
    const mapped = new Color('p3', [1, 0, 0]).to('srgb').toGamut().toString({ format: 'hex' });
    expect(parseColor('color(display-p3 1 0 0)')).toMatchObject({ p3: [1, 0, 0], hex: mapped });
  });

  test.each(['#6750a480', '0x806750A4', 'rgb(103 80 164 / 50%)', '103, 80, 164, 0.5'])(
    '%s is translucent, and stays so in its tidied text',
    (text) => {
      const { hex, alpha } = parseColor(parseColor(text).text);
      expect([hex, alpha]).toEqual(['#6750a4', expect.closeTo(0.5, 2)]);
    },
  );
});

describe('bad text', () => {
  test.each([
    ['', 'Enter a colour'],
    ['#6750a', 'has 5 digits'],
    ['#67z0a4', 'use only 0 to 9 and A to F'],
    ['300, 80, 164', 'three channels from 0 to 255'],
    ['103, 80', 'three channels from 0 to 255'],
    ['rgb(calc(100 + 3) 80 164)', 'has to be computed'],
    ['var(--brand)', 'has to be computed'],
    ['currentColor', 'has to be computed'],
    ['rgb(103 80)', 'is not a colour'],
    ['rgb(103 80 164) junk', 'is not a colour'],
    ['rgb(103 abc 80 164)', 'is not a colour'],
    ['rgb(1 2 3 4 5)', 'is not a colour'],
    ['rgb(10px 20px 30px)', 'is not a colour'],
    ['oklch(1e999 0 0)', 'is not a colour'],
    ['blurple', '“blurple” is not a colour'],
    ['constructor', 'is not a colour'],
    ['f'.repeat(201), 'too long'],
  ])('%j says why', (text, cause) => expect(() => parseColor(text)).toThrow(cause));

  test('any text gives a message or a valid colour whose tidied text is stable', () => {
    const piece = fc.constantFrom(
      ...'rgb( hsl( oklch( lab( color( srgb ) / , % # 0 1 50 -3 .5 none deg f e'.split(' '),
      ' ',
    );
    const property = fc.property(fc.array(piece, { maxLength: 9 }), (pieces) => {
      const color = tryParseColor(pieces.join(''));
      if (!color) return;
      expect(color.hex).toMatch(/^#[\da-f]{6}$/);
      expect(parseColor(color.text)).toMatchObject({ text: color.text, hex: color.hex });
    });
    fc.assert(property, seeded(5000));
  });
});
