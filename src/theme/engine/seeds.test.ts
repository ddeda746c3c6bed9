import Color from 'colorjs.io';
import fc from 'fast-check';
import { argbFromHex, Blend, hexFromArgb } from 'material-reference';
import { describe, expect, test } from 'vitest';
import { anyHex, seeded } from '../../testing/arbitraries.ts';
import { deltaE, hct, hexesOf, hueGap } from '../../testing/colors.ts';
import { buildTheme } from './build.ts';
import { impliedSeeds } from './implied-seeds.ts';
import { paletteFor } from '../lookup.ts';
import { CORE_PALETTES, MATERIAL_ROLES } from '../roles.ts';
import { darkSeedKey } from '../settings/schema.ts';
import { STYLE_IDS } from '../settings/styles.ts';

const GREY = /^#(\w\w)\1\1$/;
const light = (settings) => hexesOf(buildTheme(settings).schemes.light);
const STYLES = [
  ...STYLE_IDS.map((style) => [style, '2021']),
  ...['tonal-spot', 'vibrant', 'expressive', 'neutral'].map((style) => [style, '2025']),
];

/** The tertiary comes second, and the series nearest to it in hue leaves. The others keep their order. */
function chartsWithTertiary({ schemes }, mode) {
  const [inLight, roles] = [schemes.light, schemes[mode]].map(hexesOf);
  const series = ['chart2', 'chart3', 'chart4', 'chart5', 'chart6'];
  const gapOf = (role) => hueGap(inLight[role], inLight.tertiary);
  const [replaced] = series.toSorted((a, b) => gapOf(a) - gapOf(b));
  const order = ['tertiary', ...series.filter((role) => role !== replaced)];
  return Object.fromEntries(series.map((role, index) => [role, roles[order[index]]]));
}

/** A series may move by four tones, to keep clear of those before it. */
const isSameSeries = (a, b) => hueGap(a, b) < 3 && Math.abs(hct(a).tone - hct(b).tone) < 4.5;

describe.each(STYLES)('%s (%s)', (style, spec) => {
  test('grey in, grey out', () => {
    for (const primary of ['#000000', '#5e5e5e', '#ffffff']) {
      for (const { roles } of Object.values(buildTheme({ primary, style, spec }).schemes)) {
        const tinted = MATERIAL_ROLES.filter(
          (role) => !/error/i.test(role) && !GREY.test(roles[role].hex),
        );
        expect(tinted, primary).toEqual([]);
      }
    }
  });

  test('a near-grey secondary stays near grey', () => {
    expect(hct(light({ secondary: '#4f5259', style, spec }).secondary).chroma).toBeLessThan(8);
  });

  test('a seed for dark mode changes dark mode alone', () => {
    const before = buildTheme({ style, spec });
    const after = buildTheme({ style, spec, darkError: '#ff00aa' });
    expect(hexesOf(after.schemes.light)).toEqual(hexesOf(before.schemes.light));
    expect(hueGap(after.schemes.dark.roles.error.hex, '#ff00aa')).toBeLessThan(12);
    expect(paletteFor(after, 'error', 'dark').key).toBe('errorDark');
  });

  test('adopting the shown value of an unset seed moves no role noticeably', () => {
    for (const primary of ['#808080', '#ffcd17', ...fc.sample(anyHex, seeded(2))]) {
      const before = buildTheme({ primary, style, spec });
      const implied = impliedSeeds(before.settings);
      const adoptions = CORE_PALETTES.flatMap((palette) => [
        { [palette]: implied.light[palette] },
        { [darkSeedKey(palette)]: implied.dark[palette] },
      ]);
      for (const adoption of [...adoptions, implied.status]) {
        const after = buildTheme({ ...before.settings, ...adoption });
        for (const mode of ['light', 'dark']) {
          const [from, to] = [before, after].map((theme) => hexesOf(theme.schemes[mode]));
          // In the Brand style, a tertiary that is given and not grey is also a chart series.
          const isSeries = style === 'brand' && 'tertiary' in adoption && primary !== '#808080';
          const series = isSeries ? chartsWithTertiary(before, mode) : {};
          if (isSeries) expect(to.chart2).toBe(from.tertiary);
          const moved = Object.keys(from).filter((role) =>
            role in series
              ? !isSameSeries(series[role], to[role])
              : from[role] !== to[role] && deltaE(from[role], to[role]) > 0.02,
          );
          expect(moved, `${primary} ${JSON.stringify(adoption)} ${mode}`).toEqual([]);
        }
      }
    }
  });
});

describe('more seeds', () => {
  test.each(['tonal-spot', 'flex-vivid', 'oklch', 'content'])(
    'surfaces follow a neutral seed in %s',
    (style) => {
      const { surfaceContainer, outline } = light({
        primary: '#0050d0',
        neutral: '#a8783c',
        style,
      });
      expect(hueGap(surfaceContainer, '#a8783c')).toBeLessThan(30);
      expect(hueGap(outline, '#a8783c')).toBeLessThan(15);
    },
  );

  test('under the 2025 rules a seed keeps its own hue', () => {
    const roles = light({
      style: 'expressive',
      spec: '2025',
      secondary: '#d02090',
      tertiary: '#20a040',
    });
    expect(hueGap(roles.secondary, '#d02090')).toBeLessThan(3);
    expect(hueGap(roles.tertiary, '#20a040')).toBeLessThan(3);
  });
});

describe('whole-theme changes', () => {
  test('swap exchanges primary and secondary', () => {
    const [plain, swapped] = [false, true].map((swap) => light({ secondary: '#d02090', swap }));
    expect(swapped).toMatchObject({
      primary: plain.secondary,
      secondaryContainer: plain.primaryContainer,
    });
  });

  test('a hue shift turns every family, and saturation 0 leaves only greys', () => {
    const [plain, turned] = [0, 90].map((hueShift) => light({ hueShift }));
    for (const role of ['primary', 'tertiary', 'error', 'success', 'chart2']) {
      expect(Math.abs(hueGap(plain[role], turned[role]) - 90)).toBeLessThan(3);
    }
    for (const style of ['vibrant', 'flex-jolly', 'oklch']) {
      const custom = [{ name: 'Sale', color: '#e6007e' }];
      expect(
        Object.values(light({ style, saturation: 0, custom })).filter((hex) => !GREY.test(hex)),
      ).toEqual([]);
    }
  });

  test('a palette’s chroma can be set', () => {
    expect(
      hct(light({ primary: '#6750a4', chroma: { secondary: 40 } }).secondary).chroma,
    ).toBeCloseTo(40, 0);
  });
});

describe('the OKLCH style', () => {
  const oklch = (hex) => new Color(hex).to('oklch').coords;
  const settings = { primary: 'oklch(0.55 0.1 300)', style: 'oklch' };

  test('its five controls do what they say', () => {
    const roles = light({
      ...settings,
      secondaryFactor: 0.5,
      tertiaryRotation: -160,
      neutralChroma: 0.03,
      neutralVariantChroma: 0.06,
    });
    expect(oklch(roles.primary)[1]).toBeCloseTo(0.1, 2);
    expect(oklch(roles.secondary)[1]).toBeCloseTo(0.05, 2);
    expect(oklch(roles.tertiary)[2]).toBeCloseTo(140, -0.5);
    expect(oklch(roles.inverseSurface)[1]).toBeCloseTo(0.03, 2);
    expect(oklch(roles.outline)[1]).toBeCloseTo(0.06, 2);
    const drifted = light({ ...settings, hueDrift: 40 });
    expect(oklch(drifted.inversePrimary)[2] - oklch(drifted.primary)[2]).toBeCloseTo(16, -0.5);
  });

  test('P3 gives colours beyond sRGB, whose fallbacks are the sRGB theme’s', () => {
    const vivid = { primary: '#00c853', style: 'oklch' };
    const { roles } = buildTheme({ ...vivid, gamut: 'p3' }).schemes.light;
    const wide = new Color('p3', roles.primary.p3);
    expect(wide.inGamut('srgb')).toBe(false);
    expect(wide.to('oklch').coords[1]).toBeGreaterThan(oklch(roles.primary.hex)[1] + 0.03);
    expect(roles.primary.hex).toBe(light(vivid).primary);
  });

  test('an exact P3 seed is kept in P3, and other styles stay in sRGB', () => {
    const wide = { primary: 'color(display-p3 1 0 0.2)', exact: true, gamut: 'p3' };
    expect(buildTheme({ ...wide, style: 'oklch' }).schemes.light.roles.primary.p3).toEqual([
      1, 0, 0.2,
    ]);
    expect(buildTheme(wide).schemes.light.roles.primary.p3).toBeUndefined();
  });
});

describe('custom colours', () => {
  test('each has a palette and four roles in all six schemes', () => {
    const theme = buildTheme({ custom: [{ name: 'Hot sale', color: '#e6007e' }] });
    expect(paletteFor(theme, 'hotSale', 'dark').label).toBe('Hot sale');
    for (const { roles } of Object.values(theme.schemes)) {
      for (const role of ['hotSale', 'onHotSale', 'hotSaleContainer', 'onHotSaleContainer']) {
        expect(roles[role].palette).toBe('hotSale');
      }
    }
  });

  test.each(['#e6007e', '#20a040', '#5050ff'])(
    'harmonising %s turns it as Google’s library does',
    (color) => {
      const expected = hexFromArgb(Blend.harmonize(argbFromHex(color), argbFromHex('#6750a4')));
      const { sale } = light({
        primary: '#6750a4',
        custom: [{ name: 'Sale', color, treatment: 'harmonised' }],
      });
      expect(hueGap(sale, expected)).toBeLessThan(1.5);
    },
  );
});
