import Color from 'colorjs.io';
import { expect, test } from 'vitest';
import { ADJUSTMENTS, variationsOf } from './adjust.ts';
import { temperatureOf } from './temperature.ts';

const oklch = (hex) => new Color(hex).to('oklch');

test('tints, shades and tones in Lab are those that muesli/gamut publishes', () => {
  const ends = Object.values(variationsOf('#2f1b82', 8, 'lab')).map((row) => `${row[0]} ${row[7]}`);
  expect(ends).toEqual(['#4b3290 #e9e3f1', '#2c1973 #0c0514', '#3d2782 #797480']);
});

test('each adjustment moves its own channel by the amount', () => {
  const { l, c } = oklch('#5f8a8b');
  expect(oklch(ADJUSTMENTS.lighten('#5f8a8b', 0.5)).l).toBeCloseTo((l + 1) / 2, 2);
  expect(oklch(ADJUSTMENTS.darken('#5f8a8b', 0.5)).l).toBeCloseTo(l / 2, 2);
  expect(oklch(ADJUSTMENTS.saturate('#5f8a8b', 0.5)).c).toBeCloseTo(c * 1.5, 2);
  expect(oklch(ADJUSTMENTS.desaturate('#5f8a8b', 0.5)).c).toBeCloseTo(c / 2, 2);
  expect(ADJUSTMENTS.invert('#5f8a8b')).toBe('#a07574');
  expect(ADJUSTMENTS.lighten('#000000', 0.5)).toBe('#636363');
});

test('a colour is warm or cool, and a grey neither', () => {
  expect(['#2f1b82', '#ff1b82', '#808080'].map(temperatureOf)).toEqual(['cool', 'warm', 'neutral']);
});
