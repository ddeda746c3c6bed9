import { expect, test } from 'vitest';
import { seedOfPalette } from './palette-seeds.ts';
import { defaultSettings } from './schema.ts';

const brand = { name: 'Brand', color: '#00ff00', treatment: 'exact' };
const info = { name: 'Info', color: '#0000ff', treatment: 'tonal' };

test.each([
  [{ primary: '#ff0000' }, 'primary', 'dark', '#ff0000', { primary: 'teal' }],
  [{ darkPrimary: '#ff0000' }, 'primary', 'dark', '#ff0000', { darkPrimary: 'teal' }],
  [{ darkError: '#ff0000' }, 'error', 'light', null, { error: 'teal' }],
  [{ swap: true, secondary: '#ff0000' }, 'primary', 'light', '#ff0000', { secondary: 'teal' }],
  [{}, 'success', 'light', null, { success: 'teal' }],
  [
    { custom: [info, brand] },
    'brand',
    'light',
    '#00ff00',
    { custom: [info, { ...brand, color: 'teal' }] },
  ],
  [{ custom: [info] }, 'info', 'light', '#0000ff', { custom: [{ ...info, color: 'teal' }] }],
])('%j: the seed of %s in %s', (given, id, mode, text, change) => {
  const seed = seedOfPalette({ ...defaultSettings(), ...given }, id, mode);
  expect(seed.text).toBe(text);
  expect(seed.change('teal')).toEqual(change);
});
