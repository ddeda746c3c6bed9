import Color from 'colorjs.io';
import { describe, expect, test } from 'vitest';
import { hexesOf } from '../../../testing/colors.ts';
import { corpusJson, hasCorpus } from '../../../testing/corpus.ts';
import { buildTheme } from '../build.ts';
import { checkSettings } from '../../settings/restore.ts';
import { withSurfaceEffects } from './surfaces.ts';

const bytes = (hex) => hex.match(/\w\w/g).map((byte) => Number.parseInt(byte, 16));
const rolesIn = (mode, settings) =>
  hexesOf(buildTheme({ ...settings, guard: false }).schemes[mode]);

describe('blends', () => {
  // FlexColorScheme's alphas at level 15: surfaces, inverse surface, page; and the dialog's tint.
  test.each([
    ['level', 15, 15, 15, 'primary'],
    ['high-background', 30, 15, 7, 'primary'],
    ['high-surface', 22, 22, 7, 'primary'],
    ['low-page', 15, 15, 7, 'primary'],
    ['low-page-tertiary-dialog', 15, 15, 7, 'tertiary'],
    ['high-page', 15, 15, 45, 'primary'],
    ['high-page-low-surface', 7, 7, 45, 'primary'],
    ['high-page-tertiary-dialog', 7, 7, 45, 'tertiary'],
  ])(
    '%s has its multipliers, in its own mode only',
    (blendMode, surfaces, inverse, page, dialogTint) => {
      for (const [mode, other] of [
        ['light', 'dark'],
        ['dark', 'light'],
      ]) {
        const base = { primary: '#ff5a1f', exact: true };
        const settings = { ...base, [`${mode}Blend`]: 15, [`${mode}BlendMode`]: blendMode };
        const [before, after] = [rolesIn(mode, base), rolesIn(mode, settings)];
        const blended = (role, alpha, tint = 'primary') =>
          bytes(before[role]).map((byte, at) =>
            Math.round(byte + ((bytes(before[tint])[at] - byte) * alpha) / 255),
          );
        for (const role of [
          'surface',
          'surfaceDim',
          'surfaceContainerLowest',
          'surfaceContainerHighest',
        ]) {
          expect(bytes(after[role])).toEqual(blended(role, surfaces));
        }
        expect(bytes(after.inverseSurface)).toEqual(blended('inverseSurface', inverse));
        expect(bytes(after.background)).toEqual(blended('background', page));
        expect(bytes(after.dialog)).toEqual(blended('dialog', surfaces, dialogTint));
        expect(rolesIn(other, settings)).toEqual(rolesIn(other, base));
      }
    },
  );

  test.skipIf(!hasCorpus)('from FlexColorScheme’s own surfaces they give its test values', () => {
    const NAMES = {
      highSurfaceLowScaffold: 'high-surface',
      levelSurfacesLowScaffoldVariantDialog: 'low-page-tertiary-dialog',
      highScaffoldLowSurfaces: 'high-page-low-surface',
      highScaffoldLowSurfacesVariantDialog: 'high-page-tertiary-dialog',
    };
    const ownName = (role) =>
      ({ scaffoldBackground: 'background', dialogBackground: 'dialog' })[role] ?? role;
    const cases = corpusJson('reference/flex-vectors.json').cases.filter(
      ({ kind, options }) => kind === 'surfaces' && options.useMaterial3,
    );
    const blendedCases = cases.filter(({ options }) => options.blendLevel > 0);
    expect(blendedCases).toHaveLength(3);
    for (const { mode, options, seeds, roles } of blendedCases) {
      const plain = cases.find((each) => each.mode === mode && each.options.blendLevel === 0).roles;
      const ramp = { space: 'hct', hue: 0, chroma: 0 };
      const pigments = Object.fromEntries(
        Object.entries(plain).map(([role, hex]) => [ownName(role), { color: { hex }, ramp }]),
      );
      const settings = checkSettings({
        [`${mode}Blend`]: options.blendLevel,
        [`${mode}BlendMode`]: NAMES[options.surfaceMode],
      });
      const result = withSurfaceEffects(pigments, settings, mode, {
        primary: { hex: seeds.primary },
        tertiary: { hex: seeds.tertiary },
      });
      for (const [role, hex] of Object.entries(roles)) {
        const gaps = bytes(result[ownName(role)].color.hex).map((byte, at) =>
          Math.abs(byte - bytes(hex)[at]),
        );
        expect(Math.max(...gaps), role).toBeLessThanOrEqual(1);
      }
    }
  });
});

test.each([
  ['dark', 'trueBlack', '#000000', -5],
  ['light', 'pureWhite', '#ffffff', 5],
])('in %s mode %s makes the page %s and moves the surfaces by %i', (mode, setting, page, shift) => {
  const [before, after] = [rolesIn(mode, {}), rolesIn(mode, { [setting]: true })];
  const moved = (role) =>
    new Color(after[role]).to('hsl').coords[2] - new Color(before[role]).to('hsl').coords[2];
  expect(after.background).toBe(page);
  expect(moved('surfaceContainerHigh')).toBeCloseTo(shift, 0);
  expect(moved('inverseSurface')).toBeCloseTo(-shift, 0);
});
