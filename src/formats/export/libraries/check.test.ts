import Color from 'colorjs.io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anySettings, seeded } from '../../../testing/arbitraries.ts';
import { BRANDS, brandTheme, keptTheme } from '../../../testing/library-themes.ts';
import { buildTheme } from '../../../theme/engine/build.ts';
import { checkLibrary } from './check.ts';
import { fillSlots } from './slots/fill.ts';
import { CHECKED_FORMATS, LIBRARIES } from './tables.ts';

const ratio = (a, b) => Color.contrastWCAG21(a, b);
const named = (pairs) => pairs.map(({ mode, where }) => `${mode}: ${where}`);
const pairAt = (report, mode, where) =>
  report.pairs.find((pair) => pair.mode === mode && pair.where === where);

const themes = [...Object.values(BRANDS), '#ffffff', '#777777'].flatMap((primary) => [
  brandTheme(primary),
  buildTheme({ primary, exact: true }),
]);

const randomThemes = fc
  .sample(anySettings, seeded(2))
  .map((settings) => buildTheme({ ...settings, gamut: 'srgb', kept: [] }));

describe.each(CHECKED_FORMATS)('%s', (format) => {
  test('passes every pair for hard brands, and never moves the brand’s fill', () => {
    for (const theme of themes) {
      const { failures, pairs } = checkLibrary(theme, format);
      expect(named(failures), theme.settings.primary).toEqual([]);
      const fills = pairs.filter(({ mode }) => mode === 'light').map(({ colors }) => colors[1]);
      expect(fills).toContain(theme.settings.primary);
    }
  });

  test('reports the ratio of the colours that it names, for any theme', () => {
    for (const theme of randomThemes) {
      const { pairs } = checkLibrary(theme, format);
      for (const pair of pairs.slice(0, 40))
        expect(pair.ratio).toBeCloseTo(ratio(...pair.colors), 1);
    }
  });
});

test('a format that is no library has no report', () => {
  expect(checkLibrary(themes[0], 'gpl')).toBeNull();
  expect(checkLibrary(themes[0], 'constructor')).toBeNull();
});

test('a slot moves by the least that passes', () => {
  const ring = fillSlots(LIBRARIES.shadcn, brandTheme(BRANDS.yellow), 'light').get('ring');
  expect(ring.before.hex).toBe(BRANDS.yellow);
  expect(ratio(ring.hex, 'white')).toBeGreaterThanOrEqual(3);
  expect(ratio(ring.hex, 'white')).toBeLessThan(3.06);
});

test('a pin holds its slot, and without the guard nothing moves; both failures are reported', () => {
  const pinned = brandTheme(BRANDS.navy, { lightPins: [{ role: 'onSurface', color: '#444444' }] });
  expect(pairAt(checkLibrary(pinned, 'shadcn'), 'light', 'Idle tab')).toMatchObject({
    ratio: expect.toSatisfy((value) => value < 4.5),
    hold: 'pinned',
  });
  const unguarded = checkLibrary(brandTheme(BRANDS.yellow, { guard: false }), 'shadcn');
  expect(unguarded.moves).toEqual([]);
  expect(named(unguarded.failures)).toContain('light: Focus ring');
});

describe('a kept theme', () => {
  // The expected ratios were measured in Chromium, on each library's own components.
  const yellow = { primary: '#ffcd17' };
  const page = '#fff8f1';
  const cases = [
    ['shadcn', { ...yellow, background: page }, 'Link', 1.43],
    ['daisyui', { ...yellow, 'base-100': page }, 'Soft primary button, badge', 1.38],
    ['bootstrap', { ...yellow, 'body-bg': page }, 'Link', 1.42],
    ['bootstrap', yellow, 'Primary button, badge', 13.99],
  ];

  test.each(cases)(
    'of %s is measured as the stock library paints it',
    (id, light, where, wanted) => {
      const measured = pairAt(checkLibrary(keptTheme(id, { light }), id), 'light', where).ratio;
      expect(Math.abs(measured - wanted)).toBeLessThan(0.02);
    },
  );

  test.each(cases.slice(0, 3))('of %s is repaired with its fill unchanged', (id, light) => {
    const theme = keptTheme(id, { light });
    const { kept, moves } = checkLibrary(theme, id).repair;
    expect(kept).toEqual(expect.arrayContaining(theme.settings.kept));
    expect(moves.map(({ mode }) => mode)).not.toContain('dark');
    const after = checkLibrary(buildTheme({ ...theme.settings, kept }), id);
    expect([after.failures, after.repair]).toEqual([[], null]);
  });

  test('has a translucent slot repaired by its opacity alone', () => {
    const dark = { background: '#000000', card: '#000000', input: 'oklch(1 0 0 / 15%)' };
    const { moves } = checkLibrary(keptTheme('shadcn', { dark }), 'shadcn').repair;
    // #5a5a5a is the darkest grey that reaches 3:1 on black, and a blend is given one step more.
    expect(moves).toEqual([{ mode: 'dark', slot: 'input', from: dark.input, to: '#ffffff5b' }]);
  });

  test('of one library does not reach another', () => {
    const theme = keptTheme('shadcn', { light: { primary: '#123456' } });
    expect(fillSlots(LIBRARIES.daisyui, theme, 'light').get('primary').hex).toBe(BRANDS.yellow);
  });
});
