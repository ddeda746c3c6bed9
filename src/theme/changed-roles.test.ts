import { expect, test } from 'vitest';
import { changedRoles } from './changed-roles.ts';

const roles = (hexes) =>
  Object.fromEntries(Object.entries(hexes).map(([role, hex]) => [role, { hex }]));

test('lists the largest change first, and roles of one side last', () => {
  const changes = changedRoles(
    roles({ gone: '#123456', same: '#ff0000', half: '#000000', whole: '#000000' }),
    roles({ fresh: '#123456', same: '#ff0000', half: '#808080', whole: '#ffffff' }),
  );
  // A grey’s OKLab lightness is the cube root of its luminance, which for #808080 is 0.21586.
  expect(changes.map(({ role, difference }) => [role, difference])).toEqual([
    ['whole', expect.closeTo(1, 4)],
    ['half', expect.closeTo(0.59987, 4)],
    ['fresh', null],
    ['gone', null],
  ]);
});

test('sees a change that shows only in Display P3', () => {
  const [change] = changedRoles(roles({ red: '#ff0000' }), {
    red: { hex: '#ff0000', p3: [1, 0, 0] },
  });
  expect(change.difference).toBeGreaterThan(0.02);
});
