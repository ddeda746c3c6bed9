import { afterEach, expect, test, vi } from 'vitest';
import { checkCommand } from './check.ts';
import { exportCommand } from './export.ts';

afterEach(() => vi.restoreAllMocks());

function warningOf(theme, format) {
  vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const errors = vi.spyOn(console, 'error').mockReturnValue();
  expect(exportCommand.run([theme, '--format', format])).toBe(0);
  return errors.mock.calls.join('\n');
}

test.each([
  ['primary=0b6e99&kept=shadcn:light:background:ffffff,muted-foreground:999999', 'shadcn'],
  ['primary=6750a4&lightPins=primary:777777,onPrimary:ffffff', 'dtcg'],
])('%s as %s warns, as check fails', (theme, format) => {
  vi.spyOn(console, 'log').mockReturnValue();
  expect(checkCommand.run([theme])).toBe(1);
  expect(warningOf(theme, format)).toContain('“tonewright check” lists them');
});

test('a pair that only the library paints names the flag that lists it', () => {
  // It is 4.54:1 under white, and less on the tint of a destructive badge.
  const theme = 'primary=0b6e99&lightPins=error:767676';
  expect(warningOf(theme, 'shadcn')).toContain('“tonewright check --format shadcn”');
});

test('a sound theme is exported with no warning', () => {
  expect(warningOf('#0b6e99', 'shadcn')).toBe('');
});
