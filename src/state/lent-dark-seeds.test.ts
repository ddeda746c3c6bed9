import { expect, test } from 'vitest';
import { ACCENTS } from '../theme/roles.ts';
import { darkSeedKey } from '../theme/settings/schema.ts';
import { MOODS } from '../ui/explore/moods.ts';
import { readLook } from '../ui/explore/parts.ts';
import { STARTERS } from '../ui/library/starters.ts';
import { currentSettings, edit, editInGesture, openTheme, undo } from './settings-store.ts';

const HARBOUR = 'primary=002949&darkPrimary=7db8ff';

function after(link, change) {
  openTheme(readLook(link));
  edit(change);
  return currentSettings();
}

test('every look’s dark seed goes with its own colour, and comes back on Undo', () => {
  const looks = [...STARTERS, ...MOODS.flatMap(({ colors }) => colors.map(readLook))];
  const lent = looks.flatMap((look) =>
    ACCENTS.filter((accent) => look[darkSeedKey(accent)]).map((accent) => ({ look, accent })),
  );
  expect(lent).toHaveLength(22);
  for (const { look, accent } of lent) {
    openTheme(look);
    editInGesture({ [accent]: '#ff6a00' });
    expect(currentSettings()).toEqual({
      ...look,
      [accent]: '#ff6a00',
      [darkSeedKey(accent)]: null,
    });
    undo();
    expect(currentSettings()).toEqual(look);
  }
});

test('it goes from a link too, and when the colour is cleared', () => {
  expect(after(HARBOUR, () => ({ primary: '#ff6a00' })).darkPrimary).toBeNull();
  expect(after('tertiary=0e7490&darkTertiary=4cd7f0', { tertiary: null }).darkTertiary).toBeNull();
});

test.each([
  ['primary=002949&darkPrimary=7db8fe', { primary: '#ff6a00' }, '#7db8fe'],
  ['primary=003366&darkPrimary=7db8ff', { primary: '#ff6a00' }, '#7db8ff'],
  [HARBOUR, { primary: '#ff6a00', darkPrimary: '#7db8ff' }, '#7db8ff'],
  [HARBOUR, { primary: '#002949', tertiary: '#ff6a00' }, '#7db8ff'],
])('with %s, the edit %j keeps the dark seed', (link, change, dark) => {
  expect(after(link, change).darkPrimary).toBe(dark);
});
