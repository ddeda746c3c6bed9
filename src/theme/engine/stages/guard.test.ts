import Color from 'colorjs.io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyHex, anySettings, seeded } from '../../../testing/arbitraries.ts';
import { hct, hexesOf, hueGap, wcag } from '../../../testing/colors.ts';
import { buildTheme } from '../build.ts';
import { explainRepair } from '../../contrast/explain.ts';
import { paletteFor } from '../../lookup.ts';
import { STYLE_IDS } from '../../settings/styles.ts';

const SURFACES = ['', 'Dim', 'Bright']
  .concat(['Lowest', 'Low', '', 'High', 'Highest'].map((step) => `Container${step}`))
  .map((suffix) => `surface${suffix}`);
const BACKDROPS = [...SURFACES, 'background', 'dialog'];

const textRatio = (scheme) => (scheme.id.endsWith('High') ? 7 : scheme.contrast < 0 ? 3 : 4.5);

/** The promised pairs, written out apart from the table that the guard uses. */
function promisedPairs(theme, scheme) {
  const on = (role) => `on${role[0].toUpperCase()}${role.slice(1)}`;
  return [
    ...theme.families.flatMap(({ id }) => [id, `${id}Container`].map((role) => [on(role), role])),
    ...['primary', 'secondary', 'tertiary'].flatMap((id) =>
      ['Fixed', 'FixedVariant'].flatMap((kind) =>
        ['Fixed', 'FixedDim'].map((back) => [on(id) + kind, id + back]),
      ),
    ),
    ...BACKDROPS.flatMap((surface) => ['onSurface', 'onSurfaceVariant'].map((r) => [r, surface])),
    ['onBackground', 'background'],
    ['inverseOnSurface', 'inverseSurface'],
  ]
    .map((pair) => [...pair, textRatio(scheme)])
    .concat([['outline', 'surface', 3]]);
}

/** Of these, a theme reports only the worst pair of each companion. */
const companionPairs = (theme, scheme) =>
  theme.families.flatMap(({ id }) =>
    BACKDROPS.map((back) => [`${id}Text`, back, textRatio(scheme)]),
  );

/** These are reported only where the state is pinned: `states.test.ts` holds the others. */
const statePairs = (theme, scheme) =>
  theme.families.flatMap(({ id }) => {
    const on = `on${id[0].toUpperCase()}${id.slice(1)}`;
    return [
      [on, `${id}Hover`, textRatio(scheme)],
      [on, `${id}Pressed`, textRatio(scheme)],
      [`${on}Container`, `${id}ContainerHover`, textRatio(scheme)],
      [`${id}Border`, 'surface', 3],
    ];
  });

const luminances = new WeakMap();

function p3Luminance(swatch) {
  const { hex, p3 } = swatch;
  if (!luminances.has(swatch))
    luminances.set(swatch, (p3 ? new Color('p3', p3) : new Color(hex)).luminance);
  return luminances.get(swatch);
}

/** The lower of two colours' ratios on an sRGB screen and on a P3 one. */
function lowestRatio(a, b) {
  if (!a.p3 && !b.p3) return wcag(a.hex, b.hex);
  const [darker, lighter] = [a, b].map(p3Luminance).toSorted((x, y) => x - y);
  return Math.min(wcag(a.hex, b.hex), (lighter + 0.05) / (darker + 0.05));
}

/** The weights of colorjs.io differ from WCAG's in the fifth digit, which blurs a ratio in P3. */
const blurOf = (a, b) => (a.p3 || b.p3 ? 0.002 : 0);

/** The pairs that surely fail, or with `orNearly` all that may. */
function failingPairs(theme, { pairsOf = promisedPairs, orNearly = false } = {}) {
  return Object.values(theme.schemes).flatMap((scheme) =>
    pairsOf(theme, scheme)
      .filter(([text, back, target]) => {
        const [a, b] = [scheme.roles[text], scheme.roles[back]];
        const limit = target + (orNearly ? 1 : -1) * blurOf(a, b);
        return wcag(a.hex, b.hex) < target || lowestRatio(a, b) < limit;
      })
      .map(([text, back]) => `${scheme.id} ${text} ${back}`),
  );
}

const reported = ({ failures }) =>
  failures.map((f) => `${f.scheme} ${f.foreground} ${f.background}`);

const NO_PINS = Object.fromEntries(
  ['light', 'dark'].flatMap((mode) => ['', 'Medium', 'High'].map((l) => [`${mode}${l}Pins`, []])),
);

describe('over seeds, styles, pins and modifiers', () => {
  test('no pair fails without being reported, and none is reported that passes', () => {
    const property = fc.property(anySettings, (settings) => {
      const theme = buildTheme(settings);
      expect(reported(theme)).toEqual(expect.arrayContaining(failingPairs(theme)));
      const withoutBackdrop = (pair) => pair.replace(/ \w+$/, '');
      expect(reported(theme).map(withoutBackdrop)).toEqual(
        expect.arrayContaining(
          failingPairs(theme, { pairsOf: companionPairs }).map(withoutBackdrop),
        ),
      );
      const mayFail = [promisedPairs, companionPairs, statePairs].flatMap((pairsOf) =>
        failingPairs(theme, { pairsOf, orNearly: true }),
      );
      expect(mayFail).toEqual(expect.arrayContaining(reported(theme)));
      for (const { scheme, foreground, background, ratio } of theme.failures) {
        const { roles } = theme.schemes[scheme];
        expect(ratio).toBeCloseTo(lowestRatio(roles[foreground], roles[background]), 2);
      }
    });
    fc.assert(property, seeded(250));
  });

  test('with no pins but exact colours, the guard leaves no failure at all', () => {
    const property = fc.property(anySettings, (settings) => {
      const theme = buildTheme({ ...settings, ...NO_PINS, guard: true });
      expect([...failingPairs(theme), ...reported(theme)]).toEqual([]);
    });
    fc.assert(property, seeded(250));
  });

  test('pins hold in the standard schemes, and the guard never adds a failure', () => {
    const property = fc.property(anySettings, (settings) => {
      const [guarded, raw] = [true, false].map((guard) => buildTheme({ ...settings, guard }));
      expect(failingPairs(raw)).toEqual(expect.arrayContaining(failingPairs(guarded)));
      for (const mode of ['light', 'dark']) {
        const { roles } = guarded.schemes[mode];
        for (const [role, { origin, hex, follows }] of Object.entries(raw.schemes[mode].roles)) {
          if (origin === 'pinned') expect(roles[role].hex).toBe(follows ? roles[follows].hex : hex);
        }
      }
    });
    fc.assert(property, seeded(120));
  });

  test('a role that names a palette stop has that stop’s colour', () => {
    const property = fc.property(anySettings, (settings) => {
      const theme = buildTheme(settings);
      for (const { stops } of theme.palettes) {
        expect(new Set(stops.map(({ name }) => name)).size).toBe(stops.length);
      }
      const strays = Object.values(theme.schemes).flatMap(({ mode, roles }) =>
        Object.values(roles).filter(({ palette, stop, hex }) => {
          if (palette === null) return false;
          return paletteFor(theme, palette, mode).stops.find((s) => s.name === stop)?.hex !== hex;
        }),
      );
      expect(strays).toEqual([]);
    });
    fc.assert(property, seeded(60));
  });

  test('an exact seed is the light primary, with readable text and a readable companion', () => {
    const property = fc.property(anyHex, fc.constantFrom(...STYLE_IDS), (primary, style) => {
      const roles = hexesOf(buildTheme({ primary, style, exact: true }).schemes.light);
      expect(roles.primary).toBe(primary);
      expect(wcag(roles.onPrimary, primary)).toBeGreaterThanOrEqual(4.5);
      for (const surface of SURFACES) {
        expect(wcag(roles.primaryText, roles[surface])).toBeGreaterThanOrEqual(4.5);
      }
    });
    fc.assert(property, seeded(300));
  });
});

describe('keeping an exact colour', () => {
  test('#ffcd17 stays yellow with dark text, moved no further than it must', () => {
    const theme = buildTheme({ primary: '#ffcd17', exact: true });
    const { primary, onPrimary, primaryContainer } = hexesOf(theme.schemes.light);
    expect(primary).toBe('#ffcd17');
    expect(hct(onPrimary).tone).toBeLessThan(40);
    expect(wcag(primary, onPrimary)).toBeLessThan(4.56);
    for (const hex of [onPrimary, primaryContainer, theme.schemes.dark.roles.primary.hex]) {
      expect(hueGap(hex, primary)).toBeLessThan(3);
    }
    const repairs = theme.repairs.filter(({ scheme }) => scheme === 'light');
    expect(repairs.map((repair) => [repair.role, explainRepair(theme, repair)])).toEqual([
      [
        'onPrimary',
        expect.stringMatching(/from tone 100 to 3\d\.\d.*1\.50:1 with Primary.*4\.5:1/),
      ],
    ]);
  });

  test.each([
    ['#ffcd17', 11],
    ['#ff5a1f', 5.9],
    ['#002949', 14],
  ])('with strong text, %s needs no repair and reaches %d:1', (primary, ratio) => {
    const { schemes, repairs } = buildTheme({ primary, exact: true, strongText: true });
    expect(wcag(schemes.light.roles.onPrimary.hex, primary)).toBeGreaterThan(ratio);
    expect(repairs.filter(({ scheme }) => scheme === 'light')).toEqual([]);
  });

  test('#002949 stays navy, needs no repair, and is its own text colour', () => {
    const theme = buildTheme({ primary: '#002949', exact: true });
    expect(hexesOf(theme.schemes.light)).toMatchObject({
      primary: '#002949',
      onPrimary: '#ffffff',
      primaryText: '#002949',
    });
    expect(theme.repairs).toEqual([]);
  });

  test('a mid tone that no text can reach 7:1 on yields in the high scheme only', () => {
    const { schemes, repairs } = buildTheme({ primary: '#d0402b', exact: true });
    expect(schemes.light.roles.primary.hex).toBe('#d0402b');
    expect(schemes.lightMedium.roles.primary.hex).toBe('#d0402b');
    const { primary, onPrimary } = hexesOf(schemes.lightHigh);
    expect(wcag(primary, onPrimary)).toBeGreaterThanOrEqual(7);
    expect(hueGap(primary, '#d0402b')).toBeLessThan(2);
    expect(repairs).toContainEqual(
      expect.objectContaining({ scheme: 'lightHigh', role: 'primary', yielded: true }),
    );
  });

  test('the other accents, a dark seed and a custom colour can be kept too', () => {
    const { light, dark } = buildTheme({
      exact: true,
      darkPrimary: '#7fd4ff',
      tertiary: '#ff5a1f',
      exactTertiary: true,
      custom: [{ name: 'Sale', color: '#e6007e', treatment: 'exact' }],
    }).schemes;
    expect(hexesOf(light)).toMatchObject({ tertiary: '#ff5a1f', sale: '#e6007e' });
    expect(dark.roles.primary.hex).toBe('#7fd4ff');
  });
});

describe('pins', () => {
  test('to a colour, a tone and a role, each in its own mode', () => {
    const { light, dark } = buildTheme({
      primary: '#6750a4',
      lightPins: [
        { role: 'tertiary', color: 'teal' },
        { role: 'secondary', follows: 'tertiary' },
        { role: 'outlineVariant', palette: 'primary', tone: 90 },
      ],
    }).schemes;
    expect(hexesOf(light)).toMatchObject({
      tertiary: '#008080',
      secondary: '#008080',
      outlineVariant: '#e9ddff',
    });
    expect(dark.roles.tertiary.hex).toBe('#efb8c8');
  });

  test('a pinned text moves its background instead', () => {
    const theme = buildTheme({ lightPins: [{ role: 'onPrimary', color: '#222222' }] });
    const { primary, onPrimary } = theme.schemes.light.roles;
    expect([onPrimary.hex, primary.origin]).toEqual(['#222222', 'repaired']);
    expect(wcag(primary.hex, onPrimary.hex)).toBeCloseTo(4.52, 1);
  });

  test('two that clash are reported and kept, and 4.4995 is a failure', () => {
    const lightPins = [
      { role: 'primary', color: '#007bc8' },
      { role: 'onPrimary', color: '#ffffff' },
    ];
    expect(wcag('#007bc8', '#ffffff')).toBeCloseTo(4.4995, 3);
    const theme = buildTheme({ lightPins });
    expect(theme.schemes.light.roles.primary.hex).toBe('#007bc8');
    expect(theme.failures).toEqual([
      expect.objectContaining({ scheme: 'light', foreground: 'onPrimary', cause: 'pins-clash' }),
    ]);
  });

  test('a circle is refused by name', () => {
    const lightPins = [
      { role: 'primary', follows: 'secondary' },
      { role: 'secondary', follows: 'primary' },
    ];
    expect(() => buildTheme({ lightPins })).toThrow('primary → secondary → primary');
  });
});
