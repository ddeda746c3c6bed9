import { expect, test } from 'vitest';
import { nearestNames, searchNames } from './find.ts';
import { NAME_LISTS } from './lists.ts';

const names = (found) => found.map(({ name }) => name);

test('finds the nearest names, all names of one colour among them', async () => {
  const css = await NAME_LISTS.css.load();
  expect(css).toHaveLength(148);
  expect(nearestNames(css, '#663399')).toEqual([
    { name: 'rebeccapurple', hex: '#663399', distance: 0 },
  ]);
  expect(names(nearestNames(css, '#01fefe', 2))).toEqual(['aqua', 'cyan']);
  expect(nearestNames(css.slice(0, 2), '#000000', 5)).toHaveLength(2);
});

test('X11 has its own green, its numbered shades and its greys', async () => {
  const x11 = Object.fromEntries((await NAME_LISTS.x11.load()).map(({ name, hex }) => [name, hex]));
  expect(x11).toMatchObject({
    green: '#00ff00',
    gray: '#bebebe',
    SteelBlue3: '#4f94cd',
    gray50: '#7f7f7f',
  });
});

test('searches without regard to case, spaces, accents or the spelling of grey', async () => {
  const css = await NAME_LISTS.css.load();
  expect(names(searchNames(css, 'Slate Blue'))).toEqual([
    'slateblue',
    'darkslateblue',
    'mediumslateblue',
  ]);
  expect(names(searchNames(await NAME_LISTS.x11.load(), 'dim grey'))).toEqual(['DimGray']);
  expect(names(searchNames(await NAME_LISTS.all.load(), 'creme brulee'))).toContain('Crème Brûlée');
  expect(searchNames(css, '.*')).toEqual([]);
});

test.each([
  ['best', 5000],
  ['all', 30_000],
])('the list “%s” is about as long as its label says', async (id, size) => {
  expect((await NAME_LISTS[id].load()).length / size).toBeCloseTo(1, 0.6);
});
