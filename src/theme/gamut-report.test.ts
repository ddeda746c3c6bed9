import Color from 'colorjs.io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wideCssColor } from '../color/notation.ts';
import { anySettings, seeded } from '../testing/arbitraries.ts';
import { deltaE } from '../testing/colors.ts';
import { buildTheme } from './engine/build.ts';
import { gamutReport } from './gamut-report.ts';

const WIDE = { style: 'oklch', gamut: 'p3', primary: 'color(display-p3 0 0.8 0.2)' };
const namesIn = (groups) =>
  groups.flatMap(({ title, colors }) => colors.map(({ name }) => `${title}: ${name}`));

test('a theme from sRGB colours has nothing outside sRGB', () => {
  expect(gamutReport(buildTheme({ primary: '#00ff00', style: 'vibrant' }), 'srgb')).toEqual([]);
});

test('a P3 theme is listed by palette and tone, with true fallbacks and differences', () => {
  const theme = buildTheme(WIDE);
  const report = gamutReport(theme, 'srgb');
  expect(namesIn(report)).toEqual(
    expect.arrayContaining(['Seeds: Primary', 'Primary palette: Tone 60']),
  );
  for (const color of report.flatMap(({ colors }) => colors)) {
    expect(new Color(color.value).inGamut('srgb', { epsilon: 0 })).toBe(false);
    expect(color.fallback).toMatch(/^#[\da-f]{6}$/);
    expect(color.deltaE).toBeCloseTo(deltaE(color.value, color.fallback), 5);
  }
  expect(gamutReport(theme, 'p3')).toEqual([]);
});

test('typed colours count in any style, against each gamut', () => {
  const theme = buildTheme({
    primary: 'color(display-p3 1 0 0)',
    darkTertiary: 'color(rec2020 0 1 0)',
    custom: [{ name: 'Neon', color: 'oklch(0.7 0.5 320)', treatment: 'tonal' }],
    darkPins: [{ role: 'outline', color: 'color(display-p3 0 1 0)' }],
  });
  const [p3, rec2020] = [gamutReport(theme, 'p3'), gamutReport(theme, 'rec2020')];
  expect(namesIn(gamutReport(theme, 'srgb'))).toEqual([
    'Seeds: Primary',
    'Seeds: Dark tertiary',
    'Seeds: Neon',
    'Roles: Dark: Outline, pinned',
  ]);
  expect(namesIn(p3)).toEqual(['Seeds: Dark tertiary', 'Seeds: Neon']);
  expect(namesIn(rec2020)).toEqual(['Seeds: Neon']);
  const mapped = new Color('oklch(0.7 0.5 320)').toGamut({ space: 'rec2020', method: 'css' });
  expect(deltaE(rec2020[0].colors[0].fallback, mapped)).toBeLessThan(0.001);
});

test('no role with a P3 value goes unreported', () => {
  const property = fc.property(anySettings, (settings) => {
    const theme = buildTheme({ ...settings, style: 'oklch', gamut: 'p3' });
    const listed = gamutReport(theme, 'srgb').flatMap(({ colors }) => colors);
    const known = new Set(listed.flatMap(({ value, fallback }) => [value, fallback]));
    for (const scheme of Object.values(theme.schemes)) {
      for (const [role, color] of Object.entries(scheme.roles)) {
        // A typed colour is listed as it was typed, so it is known by its fallback.
        const isListed = known.has(wideCssColor(color)) || known.has(color.hex);
        if (color.p3) expect(isListed, `${scheme.id} ${role}`).toBe(true);
      }
    }
  });
  fc.assert(property, seeded(20));
});
