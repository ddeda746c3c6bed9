import { expect, test } from 'vitest';
import { defaultSettings } from '../theme/settings/schema.ts';
import { freeName, withoutSaved, withSaved, withSavedName } from './lab-edits.ts';

const scale = (name) => ({
  name,
  steps: [
    { label: 100, color: '#eeeeee' },
    { label: 900, color: '#111111' },
  ],
});
const withScales = (...names) => ({ ...defaultSettings(), scales: names.map(scale) });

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
