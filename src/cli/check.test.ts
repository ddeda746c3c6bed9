import { afterEach, expect, test, vi } from 'vitest';
import { checkCommand } from './check.ts';

afterEach(() => vi.restoreAllMocks());

function check(...args) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  log.mockClear();
  return { code: checkCommand.run(args), output: log.mock.calls.join('\n') };
}

const WIDE = 'primary=color(display-p3 1 0 0)&style=oklch&gamut=p3';

test('a sound theme passes, and says so', () => {
  expect(check('#6750a4', '--gamut', 'srgb')).toEqual({
    code: 0,
    output: 'All contrast pairs pass in all six schemes.\nAll colours fit in sRGB.',
  });
});

test('a failing pair is listed with its ratio', () => {
  const { code, output } = check('primary=6750a4&lightPins=primary:777777,onPrimary:ffffff');
  expect(output).toContain('light: onPrimary #ffffff on primary #777777 is 4.47:1, needs 4.5:1');
  expect(code).toBe(1);
});

test('colours outside the gamut are listed with fallback and ΔE', () => {
  const { code, output } = check(WIDE, '--gamut', 'srgb');
  expect(output).toContain('Seeds: Primary color(display-p3 1 0 0) is outside sRGB');
  expect(output).toMatch(
    /^Primary palette: Tone 40 color\(display-p3 .+\) is outside sRGB; falls back to #\w{6}, ΔE OK 0\.\d{3}\.$/m,
  );
  expect(code).toBe(1);
});

test('only the gamut asked for counts', () => {
  expect(check(WIDE).code).toBe(0);
  expect(check(WIDE, '--gamut=p3').code).toBe(0);
});

test('an unknown gamut is refused by name', () => {
  expect(() => check('#6750a4', '--gamut', 'cmyk')).toThrow(
    'There is no gamut “cmyk”. Use one of: srgb, p3, rec2020.',
  );
});
