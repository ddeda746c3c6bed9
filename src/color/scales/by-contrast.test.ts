import Color from 'colorjs.io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyHex, seeded } from '../../testing/arbitraries.ts';
import { wcag } from '../../testing/colors.ts';
import { contrastScale, readTargets } from './by-contrast.ts';

const apca = (hex, background) => Math.abs(new Color(background).contrast(hex, 'APCA'));
const request = (rest) => ({ metric: 'wcag', background: '#ffffff', side: null, ...rest });

test.each([
  ['wcag', wcag, [1.25, 1.5, 2, 3, 4.5, 7, 10, 15], (target) => target * 1.04],
  ['apca', apca, [15, 30, 45, 60, 75, 90], (target) => target + 2],
])(
  'meets each %s target on the hex and on one side, or says that nothing can',
  (metric, measure, targets, ceiling) => {
    const property = fc.property(anyHex, anyHex, (seed, background) => {
      const best = Math.max(measure('#000000', background), measure('#ffffff', background));
      const sides = new Set();
      for (const { hex, target, reached } of contrastScale(
        seed,
        request({ metric, targets, background }),
      )) {
        expect(hex === null).toBe(target > best);
        expect(reached).toBeCloseTo(hex ? measure(hex, background) : best, 6);
        if (!hex) continue;
        expect(reached).toBeGreaterThanOrEqual(target);
        expect(reached).toBeLessThan(ceiling(target));
        sides.add(wcag(hex, '#000000') > wcag(background, '#000000'));
      }
      expect(sides.size).toBe(1);
    });
    fc.assert(property, seeded(120));
  },
);

test('21.5:1 is out of reach', () => {
  const [step] = contrastScale('#3b82f6', request({ targets: [21.5] }));
  expect(step.hex).toBeNull();
  expect(step.reached).toBeCloseTo(21);
});

test('keeps to a chosen side, and to the seed’s hue', () => {
  const [near, far] = contrastScale(
    '#3b82f6',
    request({ background: '#808080', side: 'lighter', targets: [2, 4.5] }),
  );
  expect(wcag(near.hex, '#ffffff')).toBeLessThan(2);
  expect(new Color(near.hex).to('oklch').h).toBeCloseTo(259.8, -0.5);
  expect(far.hex).toBeNull();
});

test('reads targets as people write them', () => {
  expect(readTargets('7:1, 3 4.5;3,', 'wcag')).toEqual([3, 4.5, 7]);
  expect(readTargets('Lc 60, Lc -45', 'apca')).toEqual([45, 60]);
  expect(() => readTargets('3, AA', 'wcag')).toThrow('“AA” is not a target');
  expect(() => readTargets('0.5', 'wcag')).toThrow('from 1 up');
  expect(() => readTargets(' ', 'wcag')).toThrow('at least one');
});
