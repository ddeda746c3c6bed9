import { expect, test } from 'vitest';
import { AWKWARD_NAMES } from '../../../testing/awkward-names.ts';
import { elements, parseXml, readAse, readGpl } from '../../../testing/export-readers.ts';
import { awkwardTheme, mainFile, richTheme } from '../../../testing/export-themes.ts';

test('ASE starts with its header, a group and a colour, byte for byte', () => {
  const hex = Buffer.from(mainFile(richTheme, 'ase')).toString('hex');
  expect(hex.slice(0, 16)).toBe('4153454600010000');
  const group = 'c001 0000000e 0006 004c 0069 0067 0068 0074 0000';
  // “Light / Primary” is 16 units with its zero, and a colour's body has 2 × 16 + 20 bytes.
  const color = '0001 00000034 0010 004c';
  expect(hex.slice(24)).toMatch(new RegExp(`^${(group + color).replaceAll(' ', '')}`));
});

test('ASE has as many blocks as its header says, and no byte after them', () => {
  const data = Buffer.from(mainFile(awkwardTheme, 'ase'));
  let at = 12;
  for (let left = data.readUInt32BE(8); left > 0; left--) at += 6 + data.readUInt32BE(at + 2);
  expect(at).toBe(data.length);
});

test('ASE, read by ase-util, and GPL hold the same swatches, under the users’ own names, all distinct', () => {
  const groups = readAse(mainFile(awkwardTheme, 'ase'));
  const swatches = groups.flatMap((group) => group.swatches);
  const names = swatches.map(({ name }) => name);
  expect(readGpl(mainFile(awkwardTheme, 'gpl'))).toEqual(swatches);
  expect(new Set(names).size).toBe(names.length);
  expect(groups.map(({ name }) => name)).toEqual(
    expect.arrayContaining([...AWKWARD_NAMES, '🎨', 'Primary (2)']),
  );
});

test('GPL has the header that GIMP looks for', () => {
  expect(mainFile(richTheme, 'gpl')).toMatch(/^GIMP Palette\nName: Acme\nColumns: 0\n/);
});

test('the sheet is well-formed, with names as text and ids that are distinct', () => {
  const all = elements(parseXml(mainFile(awkwardTheme, 'svg')), '*');
  expect(new Set(all.map(({ tagName }) => tagName))).toEqual(
    new Set([
      'svg',
      'title',
      'rect',
      'g',
      'text',
      'linearGradient',
      'stop',
      'filter',
      'feGaussianBlur',
    ]),
  );
  const labels = all.filter(({ tagName }) => tagName === 'text').map((e) => e.textContent);
  expect(labels).toEqual(expect.arrayContaining(['*/ </style>', '品牌', 'Größe', 'Primary (2)']));
  const ids = all.map((element) => element.getAttribute('id')).filter(Boolean);
  expect(new Set(ids).size).toBe(ids.length);
});
