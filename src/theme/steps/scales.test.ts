import * as radix from '@radix-ui/colors';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anySettings, seeded } from '../../testing/arbitraries.ts';
import { deltaE, wcag } from '../../testing/colors.ts';
import { buildTheme } from '../engine/build.ts';
import { stepScales } from './scales.ts';

const COLORFUL =
  `tomato red ruby crimson pink plum purple violet iris indigo blue cyan teal jade green
  grass brown orange sky mint lime yellow amber`.split(/\s+/);

test('given step 9 of a Radix scale, the other steps come close to that scale', () => {
  const gaps = COLORFUL.flatMap((name) => {
    const [ours] = stepScales(buildTheme({ style: 'brand', primary: radix[name][`${name}9`] }));
    return Object.entries({ light: radix[name], dark: radix[`${name}Dark`] }).flatMap(
      ([mode, theirs]) =>
        [1, 2, 3, 4, 5, 6, 7, 8, 11, 12].map((step) =>
          deltaE(ours[mode][step - 1].hex, theirs[name + step]),
        ),
    );
  }).toSorted((a, b) => a - b);
  expect(gaps[Math.floor(gaps.length * 0.5)]).toBeLessThanOrEqual(0.012);
  expect(gaps[Math.floor(gaps.length * 0.9)]).toBeLessThanOrEqual(0.03);
});

const bytes = (hex) => hex.match(/\w\w/g).map((byte) => Number.parseInt(byte, 16));

function paintedOver(page, translucent) {
  const [behind, top] = [bytes(page), bytes(translucent)];
  return behind.map((byte, at) => Math.round(byte + ((top[at] - byte) * top[3]) / 255));
}

test('in any theme, step 9 is the fill, step 11 reads on steps 1 to 3, and each twin paints its step', () => {
  const property = fc.property(anySettings, (settings) => {
    const theme = buildTheme(settings);
    const scales = stepScales(theme);
    expect(scales.map(({ id }) => id)).toEqual([...theme.families.map(({ id }) => id), 'neutral']);
    for (const mode of ['light', 'dark']) {
      const { roles } = theme.schemes[mode];
      for (const { id, [mode]: steps } of scales) {
        expect(steps).toHaveLength(12);
        if (id !== 'neutral') expect(steps[8].hex).toBe(roles[id].hex);
        expect(
          Math.min(...steps.slice(0, 3).map(({ hex }) => wcag(hex, steps[10].hex))),
        ).toBeGreaterThanOrEqual(4.5);
        expect(
          steps.map(({ translucent }) => paintedOver(roles.background.hex, translucent)),
        ).toEqual(steps.map(({ hex }) => bytes(hex)));
      }
    }
  });
  fc.assert(property, seeded(40));
});

test('the Brand style’s tints are its steps, on any page', () => {
  for (const pages of [{}, { lightPage: '#fdf6e3', darkPage: '#002b36' }]) {
    const theme = buildTheme({ style: 'brand', primary: '#ff6a00', ...pages });
    const [primary] = stepScales(theme);
    for (const mode of ['light', 'dark']) {
      const { primaryContainer, primaryContainerHover } = theme.schemes[mode].roles;
      expect([primary[mode][2].hex, primary[mode][3].hex]).toEqual([
        primaryContainer.hex,
        primaryContainerHover.hex,
      ]);
    }
  }
});
