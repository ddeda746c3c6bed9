import fc from 'fast-check';
import { hexFromArgb } from 'material-reference';
import { describe, expect, test } from 'vitest';
import { anyHex, seeded } from '../../testing/arbitraries.ts';
import { hexesOf } from '../../testing/colors.ts';
import { corpusJson, hasCorpus } from '../../testing/corpus.ts';
import {
  REFERENCE_STYLES,
  referenceRoles,
  referenceScheme,
  referenceSchemes,
} from '../../testing/material-reference.ts';
import { buildTheme } from './build.ts';
import { paletteFor } from '../lookup.ts';
import { CORE_PALETTES, DIM_ROLES, MATERIAL_ROLES } from '../roles.ts';

const SEEDS = ['#000000', '#ffffff', '#ffff00', '#0000ff', ...fc.sample(anyHex, seeded(3))];
const LEVELS = [0, -1, 0.25, 0, -0.4, 0, 0.8];
const RULES = Object.keys(REFERENCE_STYLES).flatMap((style) => [
  [style, '2021'],
  [style, '2025'],
]);

describe('Material styles against an untouched copy of Google’s library', () => {
  test.each(RULES)('%s under the %s rules has its 49 roles in six schemes', (style, spec) => {
    expect(MATERIAL_ROLES).toHaveLength(49);
    SEEDS.forEach((primary, index) => {
      const contrast = LEVELS[index];
      const theme = buildTheme({ primary, style, spec, contrast, greys: false, guard: false });
      const expected = referenceSchemes(primary, style, spec, contrast);
      for (const [id, roles] of Object.entries(expected)) {
        expect(hexesOf(theme.schemes[id]), `${primary} ${id}`).toMatchObject(roles);
      }
    });
  });

  test.each(RULES)('the guard leaves %s under the %s rules untouched', (style, spec) => {
    for (const primary of fc.sample(anyHex, seeded(20))) {
      const { repairs, failures } = buildTheme({ primary, style, spec });
      expect(repairs.filter(({ role }) => MATERIAL_ROLES.includes(role))).toEqual([]);
      expect(failures).toEqual([]);
    }
  });

  test('the Dim roles come with the 2025 rules, where a style has them', () => {
    const settings = { primary: '#6750a4', style: 'vibrant', spec: '2025' };
    const expected = referenceRoles(
      referenceScheme('#6750a4', 'vibrant', '2025', true, 0),
      DIM_ROLES,
    );
    expect(hexesOf(buildTheme(settings).schemes.dark)).toMatchObject(expected);
    expect(buildTheme({ ...settings, spec: '2021' }).schemes.dark.roles.primaryDim).toBeUndefined();
    expect(
      buildTheme({ ...settings, style: 'content' }).schemes.dark.roles.primaryDim,
    ).toBeUndefined();
  });

  test('the palettes are the library’s, a yellow’s tone 99 included', () => {
    const theme = buildTheme({ primary: '#ffff00' });
    const scheme = referenceScheme('#ffff00', 'tonal-spot', '2021', false, 0);
    for (const id of CORE_PALETTES) {
      for (const { tone, hex } of paletteFor(theme, id, 'light').stops.filter((s) => s.standard)) {
        expect(hex, `${id} ${tone}`).toBe(hexFromArgb(scheme[`${id}Palette`].tone(tone)));
      }
    }
  });

  test.skipIf(!hasCorpus)('#00A4DC gives the 294 values of a Material Theme Builder export', () => {
    const { schemes } = corpusJson('samples/material-theme-builder-2026.json');
    const theme = buildTheme({ primary: '#00A4DC' });
    const compared = Object.entries(schemes).flatMap(([name, roles]) => {
      const id = name.replace('-medium-contrast', 'Medium').replace('-high-contrast', 'High');
      return Object.entries(roles).map(([role, hex]) => [theme.schemes[id].roles[role].hex, hex]);
    });
    expect(compared).toHaveLength(294);
    expect(compared.filter(([ours, theirs]) => ours !== theirs.toLowerCase())).toEqual([]);
  });
});
