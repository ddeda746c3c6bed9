import Color from 'colorjs.io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyHex, seeded } from '../testing/arbitraries.ts';
import { GRADIENT_SPACES, gradientCss, HUE_DIRECTIONS, sampleGradient } from './gradient.ts';

const gradient = (stops, rest) => ({
  angle: 90,
  space: 'srgb',
  hue: 'shorter',
  easing: 'linear',
  stops: stops.map(([color, position]) => ({ color, position })),
  ...rest,
});

function drawnAt(stops, position) {
  const index = stops.findIndex((stop) => stop.position >= position);
  const [from, to] = [stops[index - 1], stops[index]];
  const amount = (position - from.position) / (to.position - from.position);
  return Color.mix(from.hex, to.hex, amount, { space: 'srgb' }).coords;
}

test('adds no stops that sRGB does not need, sorts them and keeps a hard edge', () => {
  const stops = [
    ['blue', 100],
    ['red', 0],
    ['white', 40],
    ['black', 40],
  ];
  expect(gradientCss(gradient(stops))).toBe(
    'linear-gradient(90deg, #ff0000 0%, #ffffff 40%, #000000 40%, #0000ff 100%)',
  );
});

test('eases', () => {
  const middle = (easing) =>
    drawnAt(
      sampleGradient(
        gradient(
          [
            ['black', 0],
            ['white', 100],
          ],
          { easing },
        ),
      ),
      50,
    )[0];
  expect(middle('ease-in')).toBeCloseTo(0.25, 1.7);
  expect(middle('ease-out')).toBeCloseTo(0.75, 1.7);
});

test('its stops stay within three 8-bit steps of the true blend', () => {
  const choice = (options) => fc.constantFrom(...options);
  const property = fc.property(
    anyHex,
    anyHex,
    choice(GRADIENT_SPACES),
    choice(HUE_DIRECTIONS),
    (a, b, space, hue) => {
      const stops = sampleGradient(
        gradient(
          [
            [a, 0],
            [b, 100],
          ],
          { space, hue },
        ),
      );
      for (let position = 7; position < 100; position += 7) {
        const exact = Color.mix(a, b, position / 100, { space, hue })
          .to('srgb')
          .toGamut({ method: 'clip' });
        drawnAt(stops, position).forEach((channel, index) =>
          expect(Math.abs(channel - exact.coords[index]) * 255).toBeLessThan(3),
        );
      }
    },
  );
  fc.assert(property, seeded(60));
});
