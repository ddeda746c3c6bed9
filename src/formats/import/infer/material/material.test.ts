import {
  argbFromHex,
  Hct,
  hexFromArgb,
  SchemeContent,
  SchemeExpressive,
  SchemeTonalSpot,
  SchemeVibrant,
} from 'material-reference';
import { expect, test } from 'vitest';
import { importNamed, importOne } from '../../../../testing/importing.ts';
import { buildTheme } from '../../../../theme/engine/build.ts';
import { kebabCase } from '../../../../lib/casing.ts';
import { MATERIAL_ROLES } from '../../../../theme/roles.ts';

function schemesBy(Scheme, seed, spec = '2021') {
  const roles = (isDark) => {
    const scheme = new Scheme(Hct.fromInt(argbFromHex(seed)), isDark, 0, spec);
    return Object.fromEntries(MATERIAL_ROLES.map((role) => [role, hexFromArgb(scheme[role])]));
  };
  return { light: roles(false), dark: roles(true) };
}

const declarations = (roles, suffix = '') =>
  Object.entries(roles)
    .map(([role, hex]) => `--md-sys-color-${kebabCase(role)}${suffix}: ${hex};`)
    .join('\n');

function expectSameLook(settings, schemes) {
  const theme = buildTheme(settings);
  for (const [id, roles] of Object.entries(schemes)) {
    for (const [role, hex] of Object.entries(roles)) {
      expect(theme.schemes[id].roles[role].hex, `${id} ${role}`).toBe(hex);
    }
  }
}

test.each([
  ['tonal-spot', '2021', SchemeTonalSpot, '#6750a4'],
  ['tonal-spot', '2021', SchemeTonalSpot, '#777777'],
  ['content', '2021', SchemeContent, '#ffcd17'],
  ['expressive', '2021', SchemeExpressive, '#b33b15'],
  ['vibrant', '2025', SchemeVibrant, '#00696d'],
])('the style %s %s is recognised, and needs no pins', (style, spec, Scheme, seed) => {
  const schemes = schemesBy(Scheme, seed, spec);
  const { settings, proposal } = importOne({ seed, schemes });
  expect(settings).toMatchObject({ primary: seed, style, spec, secondary: null });
  expect(proposal.pinCount).toBe(0);
  expectSameLook(settings, schemes);
});

test('a changed value is the one pin, and extended colours keep their treatment', () => {
  const schemes = schemesBy(SchemeTonalSpot, '#6750a4');
  schemes.dark.surfaceTint = '#ff00aa';
  const extendedColors = [{ name: 'Sun', color: '#FFCC00', harmonized: true }];
  expect(importOne({ seed: '#6750A4', extendedColors, schemes }).settings).toMatchObject({
    lightPins: [],
    darkPins: [{ role: 'surfaceTint', color: '#ff00aa' }],
    custom: [{ name: 'Sun', color: '#ffcc00', treatment: 'harmonised' }],
  });
});

test.each(['#b33b15', '#1e88e5', '#63a002'])('the seed of CSS from %s is worked out', (seed) => {
  const schemes = schemesBy(SchemeTonalSpot, seed);
  const { settings, proposal } = importNamed({
    'light.css': `.light { ${declarations(schemes.light)} }`,
    'dark.css': `.dark { ${declarations(schemes.dark)} }`,
  });
  expectSameLook(settings, schemes);
  expect(proposal.pinCount).toBeLessThan(6);
});

test('older CSS with the mode last, and extended colours', () => {
  const schemes = schemesBy(SchemeTonalSpot, '#6750a4');
  const { settings } = importOne(`:root {
    ${declarations(schemes.light, '-light')} ${declarations(schemes.dark, '-dark')}
    --md-extended-color-sea-green-color: #1b6b51;
    --md-extended-color-sea-green-on-color-container: #001122;
  }`);
  expect(settings.custom).toMatchObject([{ name: 'sea-green', color: '#1b6b51' }]);
  const light = { ...schemes.light, seaGreen: '#1b6b51', onSeaGreenContainer: '#001122' };
  expectSameLook(settings, { ...schemes, light });
});
