import Color from 'colorjs.io';
import fc from 'fast-check';
import { Hct, hexFromArgb } from 'material-reference';
import { expect, test } from 'vitest';
import { hexFromLinear } from '../color/rgb.ts';
import { seeded } from '../testing/arbitraries.ts';
import { deltaE } from '../testing/colors.ts';
import { fullChromaTones, gamutEdge, pathPoint, rampPath } from './ramp-path.ts';
import { rampColor } from './ramp.ts';

const anyHue = fc.noBias(fc.integer({ min: 0, max: 359 }));
const anyTone = fc.noBias(fc.integer({ min: 10, max: 95 }));

test('an HCT path runs through the colours of the library', () => {
  const property = fc.property(anyHue, fc.noBias(fc.nat(200)), anyTone, (hue, chroma, tone) => {
    const ours = hexFromLinear(pathPoint({ space: 'hct', hue, chroma }, tone).linear);
    expect(deltaE(ours, hexFromArgb(Hct.from(hue, chroma, tone).toInt()))).toBeLessThan(0.01);
  });
  fc.assert(property, seeded(600));
});

test('an OKLCH path runs through the colours that the theme exports', () => {
  const property = fc.property(anyHue, fc.noBias(fc.nat(35)), anyTone, (hue, percent, tone) => {
    const ramp = { space: 'oklch', hue, chroma: percent / 100, gamut: 'p3', drift: 20, pivot: 40 };
    const { hex, p3 } = rampColor(ramp, tone);
    const drawn = new Color('srgb-linear', pathPoint(ramp, tone).linear);
    expect(deltaE(drawn, p3 ? new Color('p3', p3) : hex)).toBeLessThan(0.01);
  });
  fc.assert(property, seeded(400));
});

test.each(['srgb', 'p3', 'rec2020'])('the edge of %s lies on a face of its cube', (gamut) => {
  for (const hue of [27, 110, 200, 282]) {
    for (const { linear } of gamutEdge({ space: 'hct', hue, chroma: 1 }, gamut).slice(5, 99)) {
      const { coords } = new Color('srgb-linear', linear).to(`${gamut}-linear`);
      expect(Math.min(...coords, ...coords.map((channel) => 1 - channel))).toBeCloseTo(0, 3);
    }
  }
});

test('the tones with all their chroma are those that the library can give it', () => {
  const ramp = { space: 'hct', hue: 237, chroma: 36 };
  const [first, last] = fullChromaTones(ramp, rampPath(ramp, 1));
  const chromaAt = (tone) => Hct.from(237, 36, tone).chroma;
  expect(Math.min(chromaAt(first), chromaAt(last))).toBeGreaterThan(35.5);
  expect(Math.max(chromaAt(first - 2), chromaAt(last + 2))).toBeLessThan(35.5);

  const greedy = { ...ramp, chroma: 200 };
  expect(fullChromaTones(greedy, rampPath(greedy, 1))).toBeNull();
});
