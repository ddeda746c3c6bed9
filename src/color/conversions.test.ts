import Color from 'colorjs.io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyHex, seeded } from '../testing/arbitraries.ts';
import { contrastRatio, formatRatio } from './contrast.ts';
import { cssColor, NOTATIONS, wideCssColor } from './notation.ts';
import { oklabOf } from './oklab.ts';
import { oklchAtTone } from './oklch-tone.ts';

const hexOf = (css) => new Color(css).to('srgb').toString({ format: 'hex', collapse: false });

test('OKLab agrees with colorjs.io, from sRGB and from P3', () => {
  const property = fc.property(anyHex, (hex) => {
    const color = new Color(hex);
    const close = (coords) => coords.map((value) => expect.closeTo(value, 7));
    expect(oklabOf({ hex })).toEqual(close(color.to('oklab').coords));
    expect(oklabOf({ hex, p3: color.coords })).toEqual(
      close(new Color('p3', color.coords).to('oklab').coords),
    );
  });
  fc.assert(property, seeded(200));
});

test('every notation leads back to the same hex', () => {
  for (const hex of [
    '#1a1823',
    '#000000',
    '#ffffff',
    '#00ff00',
    '#0100ff',
    ...fc.sample(anyHex, seeded(1500)),
  ]) {
    for (const notation of NOTATIONS) expect(hexOf(cssColor({ hex }, notation))).toBe(hex);
  }
});

test('a P3 colour prints as P3 only when asked', () => {
  const red = { hex: '#ff0b0c', p3: [1, 0, 0] };
  expect(cssColor(red)).toBe('#ff0b0c');
  expect(wideCssColor(red)).toBe('color(display-p3 1 0 0)');
  expect(new Color(wideCssColor(red, 'oklch')).deltaEOK(new Color('p3', red.p3))).toBeLessThan(
    1e-3,
  );
});

test('WCAG ratios match well-known values, and are cut rather than rounded', () => {
  const onWhite = (hex) => contrastRatio({ hex }, { hex: '#ffffff' });
  expect(onWhite('#000000')).toBe(21);
  expect(formatRatio(onWhite('#767676'))).toBe('4.54:1');
  expect(formatRatio(onWhite('#777777'))).toBe('4.47:1');
  expect([formatRatio(4.496), formatRatio(4.496, 1)]).toEqual(['4.49:1', '4.4:1']);
});

test('an OKLCH tone keeps its lightness and hue in both gamuts, and all the chroma that fits', () => {
  const anyRequest = fc.tuple(
    fc.nat(359),
    fc.integer({ min: 4, max: 35 }),
    fc.integer({ min: 20, max: 90 }),
  );
  const property = fc.property(anyRequest, ([hue, hundredths, tone]) => {
    const { hex, p3 } = oklchAtTone(hue, hundredths / 100, tone, 'p3');
    for (const color of [new Color(hex), ...(p3 ? [new Color('p3', p3)] : [])]) {
      const [, chroma, reachedHue] = color.to('oklch').coords;
      expect(Math.abs(color.to('lab-d65').coords[0] - tone)).toBeLessThan(0.3);
      expect(180 - Math.abs(Math.abs(reachedHue - hue) - 180)).toBeLessThan(3);
      const isAtEdge = color.coords.some((channel) => channel < 0.01 || channel > 0.99);
      if (!isAtEdge) expect(Math.abs(chroma - hundredths / 100)).toBeLessThan(0.003);
    }
    if (p3) expect(new Color('p3', p3).inGamut('srgb')).toBe(false);
  });
  fc.assert(property, seeded(500));
});
