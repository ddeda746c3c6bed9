import Color from 'colorjs.io';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { anyHex, seeded } from '../../testing/arbitraries.ts';
import { deltaE, wcag } from '../../testing/colors.ts';
import { parseColor } from '../parse.ts';
import { stepLabels } from './steps.ts';
import { tailwindScale } from './tailwind.ts';

const TAILWIND = readFileSync(
  createRequire(`${process.cwd()}/e2e/`).resolve('tailwindcss/theme.css'),
  'utf8',
);
const tailwindColor = (name, label) => TAILWIND.match(`--color-${name}-${label}: (.+);`)[1];
const hexes = (...args) => tailwindScale(...args).map(({ hex }) => hex);
const stepOf = (seed, options) =>
  tailwindScale(seed, options).find(({ hex }) => hex === seed).label;
const oklch = (hex) => new Color(hex).to('oklch');

function errorsAgainst(name, options) {
  const seed = parseColor(tailwindColor(name, 500)).hex;
  return tailwindScale(seed, options).map(({ label, hex }) =>
    deltaE(hex, tailwindColor(name, label)),
  );
}

test.each(['red', 'blue'])('is close to Tailwind’s own %s', (name) => {
  const errors = errorsAgainst(name);
  expect(Math.max(...errors)).toBeLessThanOrEqual(0.035);
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThanOrEqual(0.02);
});

test('follows Tailwind’s amber with hue drift', () => {
  const errors = errorsAgainst('amber', { anchor: 5, lightDrift: 25.2, darkDrift: -24.4 });
  expect(Math.max(...errors)).toBeLessThanOrEqual(0.085);
});

test('is within a just noticeable difference of unmagic-color’s scale', () => {
  const theirs = 'f1f6fd dfeafc c5dafa 9dc1fb 659efa 3b82f6 196ae8 0a58ca 104aa4 184182 0e254b';
  const ours = hexes('#3b82f6');
  theirs
    .split(' ')
    .forEach((hex, index) => expect(deltaE(`#${hex}`, ours[index])).toBeLessThan(0.02));
});

test('labels its steps as Tailwind does, and never twice', () => {
  expect(stepLabels(11)).toEqual([50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950]);
  expect(stepLabels(5)).toEqual([100, 300, 500, 700, 900]);
  for (let count = 2; count <= 40; count++) expect(new Set(stepLabels(count)).size).toBe(count);
  expect(() => stepLabels(41)).toThrow('2 to 40 steps');
});

test('places the seed', () => {
  expect(stepOf('#ffff00')).toBe(200);
  expect(stepOf('#fefefe')).toBe(50);
  expect(stepOf('#050505')).toBe(950);
  expect(stepOf('#3b82f6', { anchor: 7 })).toBe(700);
  expect(stepOf('#ffff00', { anchor: 5 })).toBe(500);
  expect(stepOf('#ffffff', { anchor: 5 })).toBe(50);
});

test('does not turn a beige into a vivid colour', () => {
  expect(Math.max(...hexes('#f5f0e6').map((hex) => oklch(hex).c))).toBeLessThan(0.08);
});

test('follows the chosen ends, chroma curve and drift', () => {
  const options = { lightest: 0.9, darkest: 0.35, curve: 0, lightDrift: -30, darkDrift: 20 };
  const [seed, scale] = [oklch('#5f8a8b'), hexes('#5f8a8b', options).map(oklch)];
  expect(scale[0].l).toBeCloseTo(0.9, 2);
  expect(scale[10].l).toBeCloseTo(0.35, 2);
  for (const { c } of scale) expect(c).toBeCloseTo(seed.c, 2);
  expect(Math.abs(scale[0].h - seed.h + 30)).toBeLessThan(2);
  expect(Math.abs(scale[10].h - seed.h - 20)).toBeLessThan(2);
});

test('always holds the seed and darkens at every step', () => {
  const hard = fc.constantFrom(
    '#ffff00',
    '#000000',
    '#010002',
    '#0a0a0a',
    '#fffffe',
    '#ffffff',
    '#0000ff',
  );
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const anyOptions = fc.record({
    count: fc.integer({ min: 2, max: 40 }),
    anchor: fc.option(fc.nat(39)),
    lightest: between(0.7, 1),
    darkest: between(0.05, 0.55),
    curve: between(0, 1),
    lightDrift: between(-90, 90),
    darkDrift: between(-90, 90),
  });
  fc.assert(
    fc.property(fc.oneof(anyHex, hard), anyOptions, (seed, options) => {
      const scale = hexes(seed, options);
      expect(scale).toHaveLength(options.count);
      expect(scale).toContain(seed);
      scale.slice(1).forEach((hex, index) => {
        expect(wcag(hex, '#000000')).toBeLessThan(wcag(scale[index], '#000000'));
        expect(oklch(hex).l).toBeLessThan(oklch(scale[index]).l);
      });
    }),
    seeded(300),
  );
});
