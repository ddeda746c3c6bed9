import Color from 'colorjs.io';
import { expect, test } from 'vitest';
import { deltaE, hueGap } from '../testing/colors.ts';
import { accentsOf, harmonyColors, moveHandle } from './harmony.ts';

const choice = (kind, wheel = 'hsv', rest = {}) => ({ kind, wheel, angle: null, turn: 0, ...rest });

// From muesli/gamut's tests.
test.each([
  ['complementary', '#6e821b'],
  ['triadic', '#1b822f #822f1b'],
  ['analogous', '#1b3b82 #621b82'],
  ['square', '#821b3b #6e821b #1b8262'],
  ['split', '#82631b #3a821b'],
])('%s in HSV is the published one, but for the rounding of exact halves', (kind, published) => {
  const [base, ...partners] = harmonyColors('#2f1b82', choice(kind));
  expect(base).toBe('#2f1b82');
  expect(partners).toHaveLength(published.split(' ').length);
  published.split(' ').forEach((hex, index) => {
    const gap = new Color(hex).distance(new Color(partners[index]), 'srgb') * 255;
    expect(gap).toBeLessThan(1.01);
  });
});

test.each(['oklch', 'hct', 'lch', 'hsl', 'hsv'])('turns the hue of %s by the angle', (wheel) => {
  const colors = harmonyColors('#3b82f6', choice('rectangle', wheel, { angle: 40, turn: 10 }));
  const turns = colors.map(
    (hex) => (new Color(hex).to(wheel).h - new Color('#3b82f6').to(wheel).h + 360) % 360,
  );
  [10, 50, 190, 230].forEach((turn, index) =>
    expect(Math.abs(turns[index] - turn)).toBeLessThan(1),
  );
});

test('a monochromatic harmony has five lightnesses of one hue', () => {
  const colors = harmonyColors('#3b82f6', choice('monochromatic', 'hct'));
  expect(new Set(colors).size).toBe(5);
  for (const hex of colors) expect(hueGap(hex, '#3b82f6')).toBeLessThan(2);
});

test('a handle changes the angle within its range, and the base turns all', () => {
  const split = choice('split');
  expect(moveHandle(split, 1, -10)).toMatchObject({ angle: 40, turn: 0 });
  expect(moveHandle(split, 2, 170)).toMatchObject({ angle: 90 });
  expect(moveHandle(split, 0, -10)).toMatchObject({ angle: null, turn: 350 });
});

test('a complement becomes the tertiary, beside a quieter base', () => {
  const { secondary, tertiary } = accentsOf(['#3b82f6', '#b07c00']);
  expect(tertiary).toBe('#b07c00');
  expect(deltaE(secondary, 'oklch(0.623 0.075 259.8)')).toBeLessThan(0.005);
});
