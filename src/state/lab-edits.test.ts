import { expect, test } from 'vitest';
import { hueGap } from '../testing/colors.ts';
import { buildTheme } from '../theme/build.ts';
import { defaultSettings } from '../theme/settings/schema.ts';
import { STYLE_IDS } from '../theme/styles/catalog.ts';
import { freeName, withAccents, withoutSaved, withSaved, withSavedName } from './lab-edits.ts';

const scale = (name) => ({
  name,
  steps: [
    { label: 100, color: '#eeeeee' },
    { label: 900, color: '#111111' },
  ],
});
const withScales = (...names) => ({ ...defaultSettings(), scales: names.map(scale) });

test.each(STYLE_IDS)('a harmony’s accents keep their hues in the %s style', (style) => {
  const accents = { secondary: '#944b47', tertiary: '#7e5e0a' };
  const { schemes } = buildTheme({ ...defaultSettings(), style, ...withAccents(accents) });
  for (const [role, hex] of Object.entries(accents)) {
    expect(schemes.light.roles[role].hex).toBe(hex);
    expect(hueGap(schemes.dark.roles[`${role}Container`].hex, hex)).toBeLessThan(8);
  }
});

test('adds, renames and removes a scale, with names that a link can carry', () => {
  const settings = withScales('Brand', 'Brand 2');
  expect(freeName(settings, 'Brand')).toBe('Brand 3');
  expect(withSaved(settings, 'scales', scale('a\ud800')).scales[2]).toEqual(scale('a '));
  expect(withSavedName(settings, 'scales', 1, 'Sea\tfoam').scales).toEqual([
    scale('Brand'),
    scale('Sea foam'),
  ]);
  expect(withoutSaved(settings, 'scales', 0).scales).toEqual([scale('Brand 2')]);
});

test('refuses a scale past the limit', () => {
  const full = withScales(...'abcdefghijklmnopqrst');
  expect(() => withSaved(full, 'scales', scale('u'))).toThrow('A theme can have 20 scales.');
});
