import { beforeEach, describe, expect, test } from 'vitest';
import { readLink } from '../theme/settings/link.ts';
import { withoutPin, withPins } from '../theme/settings/pin-edits.ts';
import { checkSettings } from '../theme/settings/restore.ts';
import { startHistory } from './history.ts';
import { useNotices } from './notices.ts';
import { withAddedColor, withCustomColor } from './setting-edits.ts';
import {
  currentSettings,
  edit,
  editInGesture,
  endGesture,
  opened,
  openTheme,
  redo,
  undo,
  useSettingsStore,
} from './settings-store.ts';

describe('history', () => {
  beforeEach(() => useSettingsStore.setState(startHistory(opened(checkSettings({})))));

  test('a drag is one step, and the next drag another', () => {
    for (const drag of [
      [1, 2, 3],
      [4, 5],
    ]) {
      for (const hueShift of drag) editInGesture({ hueShift });
      endGesture();
    }
    const after = (step) => (step(), currentSettings().hueShift);
    expect([undo, undo, undo, redo, redo, redo].map(after)).toEqual([3, 0, 0, 3, 5, 5]);
  });

  test('an edit that changes nothing is no step, and a real one ends redo', () => {
    edit({ radius: 4 });
    undo();
    edit({ radius: 12 });
    expect(useSettingsStore.getState()).toMatchObject({ past: [], future: [expect.anything()] });
    edit({ radius: 8 });
    expect(useSettingsStore.getState().future).toEqual([]);
  });
});

describe('the schema', () => {
  beforeEach(() => useSettingsStore.setState(startHistory(opened(checkSettings({})))));

  test.each([
    [{ custom: [{ name: 'x'.repeat(81), color: '#ff0000' }] }, '80 characters at most'],
    [{ primary: 'nonsense' }, '“primary”'],
    [{ radius: 4, contrast: Number.NaN }, 'a number from -1 to 1'],
    [{ lightPins: [{ role: 'sale', color: '#000000' }] }, 'no role “sale”'],
    [{ lightPins: [{ role: 'primary', follows: 'primary' }] }, 'in a circle'],
    [{ sparkle: 1 }, 'no such setting'],
  ])('refuses %j by every way in, and says why', (change, cause) => {
    const before = useSettingsStore.getState();
    for (const way of [edit, editInGesture, openTheme]) {
      useNotices.setState({ notices: [] });
      expect(way({ ...currentSettings(), ...change })).toBe(false);
      expect(useNotices.getState().notices[0].text).toContain(cause);
    }
    expect(useSettingsStore.getState()).toBe(before);
  });

  test('takes a swatch with a long name, cut to fit', () => {
    edit((now) => withAddedColor(now, { name: `${'x'.repeat(79)}🎨 and more`, color: '#ff0000' }));
    expect(currentSettings().custom[0].name).toBe(`${'x'.repeat(79)} `);
  });

  test('leaves the settings that an edit does not touch as the same objects', () => {
    edit({ lightPins: [{ role: 'primary', color: '#000000' }] });
    const { lightPins } = currentSettings();
    edit({ radius: 3 });
    expect(currentSettings().lightPins).toBe(lightPins);
  });
});

describe('pins', () => {
  const settings = checkSettings({
    custom: ['Sale', 'Sale'].map((name) => ({ name, color: '#e6007e' })),
    lightPins: [
      { role: 'onSale', color: '#000000' },
      { role: 'tertiary', follows: 'sale2Container' },
      { role: 'outline', palette: 'sale', tone: 40 },
    ],
  });

  test('follow a custom colour that is renamed', () => {
    expect(
      withCustomColor(settings, 0, { ...settings.custom[0], name: 'Promo' }).lightPins,
    ).toEqual([
      { role: 'onPromo', color: '#000000' },
      { role: 'tertiary', follows: 'saleContainer' },
      { role: 'outline', palette: 'promo', tone: 40 },
    ]);
  });

  test('on a state follow its colour, unless another colour has the state’s name', () => {
    const pinsAfterRenaming = (...names) => {
      const custom = names.map((name) => ({ name, color: '#e6007e' }));
      const before = checkSettings({ custom, darkPins: [{ role: 'saleHover', color: 'red' }] });
      return withCustomColor(before, 0, { ...before.custom[0], name: 'Promo' }).darkPins;
    };
    expect(pinsAfterRenaming('Sale')).toMatchObject([{ role: 'promoHover' }]);
    expect(pinsAfterRenaming('Sale', 'Sale hover')).toMatchObject([{ role: 'saleHover' }]);
  });

  test('go with one that is removed', () => {
    expect(withCustomColor(settings, 0, null).lightPins).toEqual([
      { role: 'tertiary', follows: 'saleContainer' },
    ]);
  });

  test('do not close a circle when a colour takes a status’s name, or a pin is removed', () => {
    const following = { ...settings, lightPins: [{ role: 'sale', follows: 'warning' }] };
    expect(
      withCustomColor(following, 0, { ...settings.custom[0], name: 'Warning' }).lightPins,
    ).toEqual([]);
    const layered = readLink(
      'lightPins=tertiary:@secondary&lightHighPins=tertiary:330000,secondary:@tertiary',
    ).settings;
    expect(() => withoutPin(layered, 'lightHigh', 'tertiary')).toThrow('in a circle');
  });

  test('replace a role’s pin in its place, and add others at the end', () => {
    const pins = ['scrim', 'onSale'].map((role) => ({ role, color: '#111111' }));
    expect(withPins(settings, 'light', pins)).toEqual({
      lightPins: [pins[1], ...settings.lightPins.slice(1), pins[0]],
    });
  });

  test('cannot close a circle', () => {
    const pin = { role: 'sale2Container', follows: 'tertiary' };
    expect(() => withPins(settings, 'lightHigh', [pin])).toThrow(
      'tertiary → sale2Container → tertiary',
    );
  });
});
