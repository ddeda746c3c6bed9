import { describe, expect, test } from 'vitest';
import { hct, hexesOf } from '../../../testing/colors.ts';
import { corpusJson, hasCorpus } from '../../../testing/corpus.ts';
import { buildTheme } from '../build.ts';
import { kebabCase } from '../../../lib/casing.ts';
import { MATERIAL_ROLES } from '../../roles.ts';

const MODIFIER_NAMES = {
  onMainsUseBW: 'bw-on-accents',
  onSurfacesUseBW: 'bw-on-surfaces',
  surfacesUseBW: 'bw-surface',
  monochromeSurfaces: 'grey-surfaces',
  higherContrastFixed: 'contrast-fixed',
  expressiveOnContainer: 'soft-on-container',
};

const styleOf = (preset) => `flex-${kebabCase(preset).replace('-3', '3')}`;

function settingsOf({ seeds, preset, variant, options }) {
  const modifiers = (options.modifiers ?? []).map((name) => MODIFIER_NAMES[name]);
  return {
    ...seeds,
    style: preset ? styleOf(preset) : kebabCase(variant),
    modifiers: options.expressiveOnContainer ? [...modifiers, 'soft-on-container'] : modifiers,
    deepOnContainer: !options.expressiveOnContainer,
    greys: options.respectMonochromeSeed ?? false,
    contrast: options.contrastLevel ?? 0,
    guard: false,
  };
}

describe.skipIf(!hasCorpus)('FlexSeedScheme’s own test values', () => {
  test('all 106 seeded cases match with the guard off', () => {
    const cases = corpusJson('reference/flex-vectors.json').cases.filter(
      (c) => c.kind === 'seeded',
    );
    expect(cases).toHaveLength(106);
    const misses = cases.flatMap((vector) => {
      const roles = hexesOf(buildTheme(settingsOf(vector)).schemes[vector.mode]);
      return Object.entries(vector.roles)
        .filter(([role, hex]) => roles[role] !== hex)
        .map(([role, hex]) => `${vector.name}: ${role} is ${roles[role]}, not ${hex}`);
    });
    expect(misses).toEqual([]);
  });

  test('all twelve presets have their tones and chromas in both modes', () => {
    const { base, presets, paletteRoles } = corpusJson('reference/tone-presets.json');
    expect(Object.keys(presets)).toHaveLength(12);
    for (const [name, preset] of Object.entries(presets)) {
      const theme = buildTheme({ primary: '#7a6a90', style: styleOf(name), guard: false });
      for (const mode of ['light', 'dark']) {
        const tones = { ...base[mode].tones, ...preset[mode].tones };
        for (const [palette, roles] of Object.entries(paletteRoles)) {
          for (const role of roles) {
            const tone = tones[role === 'surfaceTint' ? 'primary' : role];
            expect(theme.schemes[mode].roles[role], `${name} ${role}`).toMatchObject({
              palette,
              tone,
            });
          }
          const rule = { ...base[mode].palettes[palette], ...preset[mode].palettes[palette] };
          const wanted = rule.chroma ?? rule.defaultChroma ?? hct('#7a6a90').chroma;
          const { ramp } = theme.palettes.find((p) => p.id === palette && p.modes.includes(mode));
          expect(ramp.chroma, `${name} ${palette}`).toBe(Math.max(rule.minChroma, wanted));
        }
      }
    }
  });
});

describe('modifiers', () => {
  const light = (modifiers, style = 'flex-vivid') =>
    buildTheme({ primary: '#6750a4', style, modifiers }).schemes.light.roles;

  test('contrast-fixed widens the fixed roles, and black-or-white text has the last word', () => {
    const roles = light(['contrast-fixed']);
    const fixed = ['primaryFixed', 'primaryFixedDim', 'onPrimaryFixed', 'onPrimaryFixedVariant'];
    expect(fixed.map((role) => roles[role].tone)).toEqual([92, 84, 6, 12]);
    expect(light(['bw-on-accents', 'contrast-fixed']).onPrimaryFixed.hex).toBe('#000000');
  });

  test('grey-surfaces takes the colour out of surfaces and outlines', () => {
    const { surface, outline } = light(['grey-surfaces']);
    expect([surface.hex, outline.hex]).toEqual(['#f9f9f9', '#777777']);
  });

  test('soft-on-container moves tone 10 to 30 and leaves other tones', () => {
    expect(light(['soft-on-container']).onPrimaryContainer.tone).toBe(30);
    expect(light(['soft-on-container'], 'flex-candy-pop').onPrimaryContainer.tone).toBe(4);
  });

  test('they do nothing to a Material style', () => {
    const hexes = (roles) => MATERIAL_ROLES.map((role) => roles[role].hex);
    expect(hexes(light(['bw-surface', 'grey-surfaces'], 'vibrant'))).toEqual(
      hexes(light([], 'vibrant')),
    );
  });
});
