import { describe, expect, test } from 'vitest';
import { importOne } from '../../../../testing/importing.ts';

const hexes = (content) => importOne(content).colors.map(({ hex }) => hex);

describe('a list', () => {
  test.each([
    '#264653, #2A9D8F; #ff0000',
    '264653 2a9d8f ff0000',
    'https://coolors.co/palette/264653-2a9d8f-ff0000?ref=x',
    '1. rgb(38, 70, 83)\n2. 42 157 143\n3. Red',
    "['#264653', '#2a9d8f', '#f00']",
    '#264653, #2a9d8f, red',
    '#264653\n#2a9d8f\nhsl(from rgb(0 0 255) calc(h + 120) s l)',
    'Color(0xFF264653)\nColor(0xFF2A9D8F)\nhsl(0 100% 50%)',
    'name;red;green;blue\nOcean;38;70;83\nTeal;42;157;143\nAlarm;255;0;0',
    '```\n#264653\n#2a9d8f\n#ff0000\n```',
  ])('reads %j', (text) => {
    expect(hexes(text)).toEqual(['#264653', '#2a9d8f', '#ff0000']);
  });

  test('keeps names, and names the lines that it leaves out', () => {
    const { values, reasons } = importOne(
      'Our colours\n- Ocean (deep): #264653\n#e9c46a80 Sand\nDecade,#111111\nBad #12345\nInk: navy',
    );
    expect(values).toEqual({
      'Ocean (deep)': '#264653',
      Sand: '#e9c46a80',
      Decade: '#111111',
      Ink: 'navy',
    });
    expect(reasons).toEqual({
      'Line 1': '“Our colours” has no colour in it.',
      Bad: expect.stringContaining('has 5 digits'),
    });
  });

  test('gives its first distinct, opaque hues as seeds', () => {
    expect(importOne('#fff #ff000080 #1e88e5 #1976d2 #e53935 #43a047').settings).toMatchObject({
      primary: '#1e88e5',
      secondary: '#e53935',
      tertiary: '#43a047',
      exact: false,
    });
  });
});

test.each([
  '#0b6e99,Ocean\n#e8590c,Flame',
  '1,#0b6e99,Ocean,11,110,153\n2,#e8590c,Flame,232,89,12',
  'Our colours\nGroup;Hex;RGB;Name\nSea;#0b6e99;"11;110;153";Ocean\nFire;#e8590c;"232;89;12";Flame',
  'Note,Name,Hex\n"Calm, deep",Ocean,0B6E99\nHot,Flame,E8590C',
  '| Hex | Name |\n| --- | --- |\n| `#0b6e99` | Ocean |\n| `#e8590c` | Flame |',
])('a table has its names in any column: %j', (text) => {
  expect(importOne(text).hexes).toEqual({ Ocean: '#0b6e99', Flame: '#e8590c' });
});

test('a table may have a column for each mode', () => {
  const { settings } = importOne('Token\tLight\tDark\nprimary\t#0b6e99\t#8ccdfb');
  expect(settings).toMatchObject({ primary: '#0b6e99', darkPrimary: '#8ccdfb' });
});

test('eight digits have alpha first only where the colours say so', () => {
  expect(hexes({ a: '#FF0B6E99', b: '#80000000', c: '#FFE8590C' })).toEqual([
    '#0b6e99',
    '#000000',
    '#e8590c',
  ]);
  expect(hexes('a #ff6a00ff\nb #0b6e99ff')).toEqual(['#ff6a00', '#0b6e99']);
  expect(hexes(':root { --a: #ff000080; --b: #ff6a0080 }')).toEqual(['#ff0000', '#ff6a00']);
});

test('a GIMP palette, with names that hold spaces and #, and bad lines', () => {
  const { values, reasons } = importOne(
    'GIMP Palette\nName: Mine\n# note\n  0 128 255\tSky #2\n1 2 3\n300 0 0 Hot\n1 2 Short',
  );
  expect(values).toEqual({ 'Sky #2': '#0080ff', '#010203': '#010203' });
  expect(Object.keys(reasons)).toEqual(['Line 6', 'Line 7']);
  expect(importOne('GIMP Palette\nChannels: RGBA\n0 0 0 128 Veil').values.Veil).toBe('#00000080');
});

describe('ASE', () => {
  const u16 = (value) => Buffer.from([value >> 8, value & 255]);
  const u32 = (value) => Buffer.concat([u16(0), u16(value)]);
  const name = (text) => [u16(text.length + 1), Buffer.from(`${text}\0`, 'utf16le').swap16()];
  const block = (type, ...parts) => [u16(type), u32(Buffer.concat(parts).length), ...parts];
  const floats = (values) => Buffer.from(Float32Array.from(values).buffer).swap32();
  const swatch = (label, model, ...values) =>
    block(1, ...name(label), Buffer.from(model), floats(values), u16(2));
  const blocks = [
    block(0xc001, ...name('品牌')),
    swatch('Größe', 'RGB ', 0.2, 0.4, 0.6),
    swatch('Violet', 'LAB ', 0.4436, 36.05, -58.99),
    block(0xc002),
    swatch('Ink', 'CMYK', 0, 1, 1, 0.2),
    swatch('Grey', 'Gray', 0.6),
    swatch('Odd', 'HSB ', 0, 0, 0),
  ];
  const file = Buffer.concat([Buffer.from('ASEF'), u16(1), u16(0), u32(7), ...blocks.flat()]);

  test('reads every colour model, and says that CMYK is approximate', () => {
    const { colors, notes, reasons } = importOne(file);
    expect(colors.map((color) => [color.group, color.name, color.hex])).toEqual([
      ['品牌', 'Größe', '#336699'],
      ['品牌', 'Violet', '#7654cd'],
      ['', 'Ink', '#cc0000'],
      ['', 'Grey', '#999999'],
    ]);
    expect(notes).toContainEqual(expect.stringContaining('CMYK'));
    expect(reasons).toEqual({ Odd: 'The colour model “HSB” is not known.' });
  });

  test('says where it was cut short', () => {
    expect(() => importOne(file.subarray(0, 80))).toThrow('cut short at block 3 of 7');
  });
});
