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

const KEPT = 'primary=ffcd17&kept=shadcn:light:background:fff8f1,primary:ffcd17';

test('--format counts the library’s pairs, and names its moves and limits', () => {
  const { code, output } = check('primary=ffcd17&exact=1', '--format', 'shadcn');
  expect(output).toMatch(/^All \d+ pairs pass in shadcn\/ui\.$/m);
  expect(output).toMatch(/^ {2}light: ring from #ffcd17 to #\w{6}$/m);
  expect(output).toContain('Limits in shadcn/ui:\n  The destructive button’s text is always white');
  expect(code).toBe(0);
});

test('a library’s own theme is checked in that library, as it is', () => {
  const { code, output } = check(KEPT);
  expect(output).toContain(
    'light: Link: primary-text #ffcd17 on background #fff8f1 is 1.42:1, needs 4.5:1.',
  );
  expect(output).toContain('The least change that repairs them:');
  expect(code).toBe(1);
});

test('--json gives the same findings, and the link of a repaired theme that passes', () => {
  const { code, output } = check(KEPT, '--json');
  const { passes, libraries } = JSON.parse(output);
  expect([code, passes]).toEqual([1, false]);
  expect(libraries[0].failures).toContainEqual(
    expect.objectContaining({ where: 'Link', hold: 'kept' }),
  );
  expect(check(libraries[0].repair.link).code).toBe(0);
});

test('a format that cannot be checked is refused by name', () => {
  expect(() => check('teal', '--format', 'gpl')).toThrow(
    /gpl format has no components.*shadcn, mui/,
  );
  expect(() => check('teal', '--format', 'pdf')).toThrow('There is no format “pdf”');
});

test('advice is given for roles that look alike, and does not fail the check', () => {
  const alike = 'primary=e50914&exact=1';
  const { advice, passes } = JSON.parse(check(alike, '--json').output);
  expect([passes, advice.length > 0]).toEqual([true, true]);
  expect(check(alike).output).toContain(advice[0].text);
});

test('a colour function with a slash in it is no path', () => {
  expect(check('color-mix(in srgb, rgb(0 0 0 / 50%), red)').code).toBe(0);
});
