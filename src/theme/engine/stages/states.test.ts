import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyHex, seeded } from '../../../testing/arbitraries.ts';
import { deltaE, hexesOf, tone, wcag } from '../../../testing/colors.ts';
import { STYLE_IDS } from '../../settings/styles.ts';
import { buildTheme } from '../build.ts';

const lightOf = (settings) => hexesOf(buildTheme(settings).schemes.light);

test('in every style and scheme, labels pass on their states and borders show on the surface', () => {
  const property = fc.property(
    anyHex,
    fc.constantFrom(...STYLE_IDS),
    fc.boolean(),
    (primary, style, exact) => {
      const { schemes } = buildTheme({
        primary,
        style,
        exact,
        custom: [{ name: 'Sale', color: primary }],
      });
      for (const scheme of Object.values(schemes)) {
        const roles = hexesOf(scheme);
        for (const [id, on] of [
          ['primary', 'onPrimary'],
          ['warning', 'onWarning'],
          ['sale', 'onSale'],
        ]) {
          const pairs = [
            [on, id, 'Hover'],
            [on, id, 'Pressed'],
            [`${on}Container`, `${id}Container`, 'Hover'],
          ];
          for (const [label, resting, state] of pairs) {
            expect(wcag(roles[label], roles[resting + state])).toBeGreaterThanOrEqual(
              scheme.level === 'high' ? 7 : 4.5,
            );
            expect(deltaE(roles[resting], roles[resting + state]), resting + state).toBeGreaterThan(
              0.02,
            );
          }
          expect(wcag(roles[`${id}Border`], roles.surface)).toBeGreaterThanOrEqual(3);
        }
      }
    },
  );
  fc.assert(property, seeded(80));
});

test.each([
  ['#635bff', -1],
  ['#ff6a00', 1],
  ['#000000', 1],
  ['#ffe01b', -1],
])('%s moves away from its label, unless it has no room to', (primary, way) => {
  const roles = lightOf({ primary, style: 'brand' });
  const tones = [primary, roles.primaryHover, roles.primaryPressed].map((hex) => tone(hex) * way);
  expect(tones).toEqual(tones.toSorted((a, b) => a - b));
});

test('a pinned state is guarded, and reported if its label is pinned too', () => {
  const hover = { role: 'primaryHover', color: '#999999' };
  const roles = lightOf({ lightPins: [hover] });
  expect(roles.primaryHover).toBe('#999999');
  for (const fill of [roles.primary, '#999999'])
    expect(wcag(roles.onPrimary, fill)).toBeGreaterThanOrEqual(4.5);
  const { failures } = buildTheme({ lightPins: [hover, { role: 'onPrimary', color: '#ffffff' }] });
  expect(failures).toMatchObject([
    { scheme: 'light', foreground: 'onPrimary', background: 'primaryHover' },
  ]);
});

test.each(['tonal-spot', 'brand'])(
  'in %s, a custom colour with a state’s name keeps that name',
  (style) => {
    const theme = buildTheme({
      style,
      custom: [{ name: 'Primary hover', color: '#e6007e', treatment: 'exact' }],
    });
    expect(theme.schemes.light.roles.primaryHover.hex).toBe('#e6007e');
    const listed = theme.families.flatMap(({ roles }) => roles);
    expect(listed).toEqual([...new Set(listed)]);
  },
);

test.each(['tonal-spot', 'oklch', 'brand'])(
  'in %s, medium contrast is never weaker than standard',
  (style) => {
    const { light, lightMedium } = buildTheme({ style, contrast: 1 }).schemes;
    const ratioIn = ({ roles }) => wcag(roles.onSurfaceVariant.hex, roles.surface.hex);
    expect(ratioIn(lightMedium)).toBeGreaterThanOrEqual(ratioIn(light));
  },
);
