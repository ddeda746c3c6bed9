import { expect, test } from 'vitest';
import { buildTheme } from '../../../theme/engine/build.ts';
import { newSettings } from '../../../theme/settings/schema.ts';
import { checkLibrary } from '../libraries/check.ts';

const BRANDS = ['#ffcd17', '#84cc16', '#3b82f6', '#e50914', '#0a2540', '#000000'];

test.each([
  ['the Brand style', newSettings()],
  ['exact tonal spot', { exact: true }],
])('in %s no pair of Flutter, Compose or Android fails', (_, settings) => {
  for (const primary of BRANDS) {
    const theme = buildTheme({ ...settings, primary });
    for (const format of ['flutter', 'compose', 'android']) {
      const { pairs, failures } = checkLibrary(theme, format);
      expect(pairs.length).toBeGreaterThan(50);
      expect(failures, primary).toEqual([]);
    }
  }
});

test('a pin that cannot be read is reported where it is painted', () => {
  const theme = buildTheme({ guard: false, lightPins: [{ role: 'primary', color: '#ffcd17' }] });
  const places = checkLibrary(theme, 'flutter').failures.map(({ where }) => where);
  expect(places).toContain('Filled button');
});
