import { expect, test } from 'vitest';
import { deltaE, tone, wcag } from '../../../testing/colors.ts';
import { readLink, writeLink } from '../../settings/link.ts';
import { buildTheme } from '../build.ts';
import { adviceOn } from './advice.ts';

const themeOf = (link) => buildTheme(readLink(link).settings);

test.each([
  ['primary=e50914&exact=1', 'dark', 'error', 'primary', 0.08],
  ['primary=e50914&error=dc2626&style=brand', 'light', 'error', 'primary', 0.08],
  ['primary=ffcd17&exact=1&spec=2025', 'light', 'primaryContainer', 'primary', 0.05],
  ['primary=fff3d6&style=brand', 'light', 'primaryContainer', 'primary', 0.05],
])('%s: in %s, %s is parted from %s', (link, mode, role, other, least) => {
  const before = themeOf(link);
  const advice = adviceOn(before).find(
    (a) => a.mode === mode && a.role === role && a.other === other,
  );
  const after = themeOf(writeLink(advice.remedy.settings));
  const gapIn = ({ schemes }) =>
    deltaE(schemes[mode].roles[role].hex, schemes[mode].roles[other].hex);
  expect(gapIn(before)).toBeLessThan(least);
  expect(gapIn(after)).toBeGreaterThan(least);
  expect(after.failures).toEqual([]);
  expect(after.schemes[mode].roles.primary.hex).toBe(before.schemes[mode].roles.primary.hex);
});

test('a black container that is lost on the dark page is lifted off it', () => {
  const theme = themeOf('primary=000000&style=fidelity');
  const { background, primaryContainer } = theme.schemes.dark.roles;
  const { remedy } = adviceOn(theme).find(
    ({ mode, other }) => mode === 'dark' && other === 'background',
  );
  expect(wcag(primaryContainer.hex, background.hex)).toBeCloseTo(1.13, 2);
  expect(wcag(remedy.color.hex, background.hex)).toBeGreaterThan(1.2);
  expect(tone(remedy.color.hex)).toBeGreaterThan(background.tone);
});

test.each(['primary=6750a4', 'primary=e50914&style=brand', 'primary=000000&style=brand'])(
  '%s needs no advice',
  (link) => expect(adviceOn(themeOf(link))).toEqual([]),
);
