import Color from 'colorjs.io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyHex, seeded } from '../../../testing/arbitraries.ts';
import {
  deltaE,
  hct,
  hexesOf,
  hueGap,
  leastGap,
  seenByDichromats,
  wcag,
} from '../../../testing/colors.ts';
import { buildTheme } from '../build.ts';

const pairsOf = (items) => items.flatMap((a, index) => items.slice(index + 1).map((b) => [a, b]));
const BRANDS = [
  '#808080',
  '#ffcd17',
  '#e01b24',
  '#ff8c00',
  '#18a332',
  '#1a73e8',
  ...fc.sample(anyHex, seeded(24)),
];

describe('status colours', () => {
  // CSS's own hue wheel, on which anyone would call these green, amber and blue.
  const RECOGNISABLE = { success: [75, 165], warning: [20, 55], info: [180, 230] };

  test.each(BRANDS)(
    'for %s they are recognisable, and apart from each other and from error',
    (primary) => {
      for (const mode of ['light', 'dark']) {
        const roles = hexesOf(buildTheme({ primary, exact: true }).schemes[mode]);
        for (const [status, [from, to]] of Object.entries(RECOGNISABLE)) {
          const [hue] = new Color(roles[status]).to('hsl').coords;
          expect(hue, status).toBeGreaterThan(from);
          expect(hue, status).toBeLessThan(to);
          expect(hct(roles[status]).chroma).toBeGreaterThan(30);
          if (hct(primary).chroma > 14) expect(hueGap(roles[status], primary)).toBeGreaterThan(17);
        }
        for (const [a, b] of pairsOf(['success', 'warning', 'info', 'error'])) {
          expect(deltaE(roles[a], roles[b]), `${a} and ${b}`).toBeGreaterThan(0.05);
        }
      }
    },
  );

  test('they take the brand’s weight', () => {
    const chromaIn = (style) => hct(buildTheme({ style }).schemes.dark.roles.success.hex).chroma;
    expect([chromaIn('flex-soft'), chromaIn('rainbow'), chromaIn('vibrant')]).toEqual(
      [38, 48, 54].map((chroma) => expect.closeTo(chroma, -0.4)),
    );
  });

  test('a custom colour with a status’s name takes its place', () => {
    const theme = buildTheme({ custom: [{ name: 'Success', color: '#00a0a0' }] });
    expect(theme.families.map(({ id }) => id).slice(4)).toEqual(['success', 'warning', 'info']);
    expect(hueGap(theme.schemes.light.roles.success.hex, '#00a0a0')).toBeLessThan(2);
  });
});

describe('chart colours', () => {
  test.each(BRANDS)('for %s they stay apart, also for a dichromat', (primary) => {
    const theme = buildTheme({ primary, charts: 12 });
    for (const mode of ['light', 'dark']) {
      const roles = hexesOf(theme.schemes[mode]);
      const colors = theme.charts.map((role) => roles[role]);
      expect(leastGap(colors)).toBeGreaterThan(0.08);
      for (const seen of seenByDichromats(colors)) {
        expect(leastGap(seen)).toBeGreaterThan(0.04);
        expect(leastGap(seen.slice(0, 6))).toBeGreaterThan(0.07);
      }
      for (const hex of colors) expect(wcag(hex, roles.surface)).toBeGreaterThanOrEqual(3);
    }
  });

  test('the first has the brand’s hue, and asking for more keeps the earlier ones', () => {
    const [five, twelve] = [5, 12].map((charts) =>
      hexesOf(buildTheme({ primary: '#6750a4', charts }).schemes.light),
    );
    expect(hueGap(five.chart1, '#6750a4')).toBeLessThan(2);
    expect(twelve).toMatchObject(five);
  });
});
