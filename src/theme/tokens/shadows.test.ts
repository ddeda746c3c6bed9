import Color from 'colorjs.io';
import { expect, test } from 'vitest';
import { buildTheme } from '../engine/build.ts';
import { paintedLayers, shadowColors } from './shadow-colors.ts';
import { elevationVariables, shadowColorVariables } from './shadow-variables.ts';
import { ELEVATIONS } from './shadows.ts';

function variablesOf(settings, scheme = 'light') {
  const theme = buildTheme(settings);
  return Object.fromEntries([
    ...shadowColorVariables(theme, theme.schemes[scheme]),
    ...elevationVariables(theme),
  ]);
}

function colorsOf(settings, scheme = 'light') {
  const { shadows, schemes } = buildTheme(settings);
  return shadowColors(shadows, schemes[scheme]);
}

test.each(['light', 'dark'])('a link with no shadow keys keeps its %s shadows', (scheme) => {
  const [key, ambient] = ['key', 'ambient'].map((part) => `var(--md-sys-elevation-${part}-color)`);
  expect(variablesOf({}, scheme)).toMatchObject({
    '--md-sys-elevation-key-color': 'rgb(0 0 0 / 0.16)',
    '--md-sys-elevation-ambient-color': 'rgb(0 0 0 / 0.16)',
    '--md-sys-elevation-level1': `0 1px 2px 0 ${key}, 0 1px 4px 1px ${ambient}`,
    '--md-sys-elevation-level2': `0 1px 3px 0 ${key}, 0 4px 10px 2px ${ambient}`,
    '--md-comp-card-shadow': 'var(--md-sys-elevation-level0)',
  });
});

test.each(['crisp', 'soft', 'deep', 'material'])('each %s level reaches further', (style) => {
  const { levels } = buildTheme({ shadows: style }).shadows;
  const reaches = ELEVATIONS.map((level) =>
    Math.max(0, ...levels[level].map(({ y, blur, spread }) => y + blur + spread)),
  );
  expect(reaches).toEqual([...new Set(reaches)].toSorted((a, b) => a - b));
});

test('no shadows is a value that can be part of a list', () => {
  expect(variablesOf({ shadows: 'none' })['--md-sys-elevation-level5']).toBe('0 0 transparent');
});

test.each(['crisp', 'soft', 'deep'])('in dark mode %s is stronger, with a lit edge', (style) => {
  const { shadows, schemes } = buildTheme({ shadows: style });
  const [light, dark] = [schemes.light, schemes.dark].map((scheme) =>
    paintedLayers(shadows, scheme, 'level2'),
  );
  expect(light.filter(({ inset }) => inset)).toEqual([]);
  expect(dark.filter(({ inset }) => inset)).toMatchObject([{ hex: '#ffffff', y: 1 }]);
  expect(dark[0].opacity).toBeGreaterThan(2 * light[0].opacity);
});

test('strength scales the opacity, up to opaque', () => {
  expect(colorsOf({ shadowStrength: 0.5 }).key.opacity).toBe(0.08);
  expect(colorsOf({ shadows: 'deep', shadowStrength: 2 }, 'dark').ambient.opacity).toBe(1);
});

test('a tinted shadow is a dark tone of the brand, and a neutral one is the shadow role', () => {
  const tint = new Color(colorsOf({ primary: '#635bff', shadowTint: true }).key.hex).oklch;
  expect(Math.abs(tint.h - new Color('#635bff').oklch.h)).toBeLessThan(12);
  expect(tint.c).toBeGreaterThan(0.06);
  expect(tint.l).toBeLessThan(0.4);
  expect(colorsOf({ lightPins: [{ role: 'shadow', color: '#332211' }] }).key.hex).toBe('#332211');
});
