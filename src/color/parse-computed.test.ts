import { expect, test } from 'vitest';
import { parseAnyColor } from './parse-computed.ts';
import { parseColor } from './parse.ts';

// Each is worked out by hand from CSS Color 5.
test.each([
  ['color-mix(in srgb, #ff0000 20%, #0000ff)', '#3300cc', 1],
  ['color-mix(in hsl, red, blue)', '#ff00ff', 1],
  ['color-mix(in hsl longer hue, red, blue)', '#00ff00', 1],
  ['color-mix(in oklab, #0b6e99 40%, transparent)', '#0b6e99', 0.4],
  ['rgb(from #0b6e99 b g r / 50%)', '#996e0b', 0.5],
  ['hsl(from red calc(h + 120) s l)', '#00ff00', 1],
  ['  RGB(CALC(100 + 2) 0 min(51, 200));', '#660033', 1],
  ['rgb(from color-mix(in srgb, white 20%, black) r 0 0)', '#330000', 1],
])('%s', (css, hex, alpha) => {
  const color = parseAnyColor(css);
  expect(color).toMatchObject({ hex, alpha: expect.closeTo(alpha, 4) });
  expect(parseColor(color.text).hex).toBe(hex);
});

test('a result beyond sRGB keeps its value', () => {
  expect(parseAnyColor('oklch(from color(display-p3 0 1 0) l c h)').p3[1]).toBeCloseTo(1, 3);
});

test.each([
  ['color-mix(in srgb, var(--a), red)', 'computed by a page'],
  ['rgb(from currentcolor r g b)', 'computed by a page'],
  ['color-mix(in paint, red, blue)', 'cannot be worked out'],
  ['color-mix(in srgb, red, blue', 'cannot be worked out'],
  [`rgb(${'calc('.repeat(900)}`, 'too long'],
])('%s is refused', (css, cause) => {
  expect(() => parseAnyColor(css)).toThrow(cause);
});
