import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyHex, seeded } from '../../testing/arbitraries.ts';
import { wcag } from '../../testing/colors.ts';
import { guaranteedScale } from './guaranteed.ts';

const LEVELS = ['00', '33', '66', '99', 'cc', 'ff'];
const WEB_SAFE = LEVELS.flatMap((r) => LEVELS.flatMap((g) => LEVELS.map((b) => `#${r}${g}${b}`)));

function expectKept(steps, { count, distance, ratio }) {
  expect(steps).toHaveLength(count);
  const broken = steps.flatMap((light, index) =>
    steps
      .slice(index + 1)
      .filter(
        (dark) =>
          wcag(dark.hex, '#ffffff') <= wcag(light.hex, '#ffffff') ||
          (dark.label - light.label >= distance && wcag(light.hex, dark.hex) < ratio),
      ),
  );
  expect(broken).toEqual([]);
}

test.each([
  [4.5, 500],
  [3, 400],
  [7, 500],
  [3, 300],
])('%d:1 across %d holds on the hex for all 216 web-safe seeds', (ratio, distance) => {
  const guarantee = { count: 11, ratio, distance };
  for (const seed of WEB_SAFE) expectKept(guaranteedScale(seed, guarantee), guarantee);
});

test('keeps the seed where the promise allows', () => {
  const steps = guaranteedScale('#3b82f6', { count: 11, ratio: 4.5, distance: 500 });
  expect(steps).toContainEqual({ label: 500, hex: '#3b82f6' });
});

test('any request is kept, or refused because it needs nearly all of 21:1', () => {
  const anyGuarantee = fc.record({
    count: fc.integer({ min: 2, max: 40 }),
    distance: fc.integer({ min: 2, max: 16 }).map((fifties) => fifties * 50),
    ratio: fc.integer({ min: 11, max: 120 }).map((tenths) => tenths / 10),
  });
  const property = fc.property(anyHex, anyGuarantee, (seed, guarantee) => {
    let steps;
    try {
      steps = guaranteedScale(seed, guarantee);
    } catch (error) {
      expect(error.message).toMatch(/Black on white has only 21:1|all the range/);
      expect(guarantee.ratio ** Math.floor(900 / guarantee.distance)).toBeGreaterThan(17);
      return;
    }
    expectKept(steps, guarantee);
  });
  fc.assert(property, seeded(300));
});

test('says why a request is impossible', () => {
  const ask = (ratio, distance) => () => guaranteedScale('#3b82f6', { count: 11, ratio, distance });
  expect(ask(5, 400)).toThrow(
    'Steps 50, 500, 900 are each at least 400 apart, so 50 and 900 would need 25.0:1.',
  );
  expect(ask(3, 1000)).toThrow('No two steps of this scale are 1000 apart.');
});
