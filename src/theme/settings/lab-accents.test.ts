import { expect, test } from 'vitest';
import { hueGap } from '../../testing/colors.ts';
import { buildTheme } from '../engine/build.ts';
import { withAccents } from './lab-accents.ts';
import { defaultSettings } from './schema.ts';
import { STYLE_IDS } from './styles.ts';

test.each(STYLE_IDS)('a harmony’s accents keep their hues in the %s style', (style) => {
  const accents = { secondary: '#944b47', tertiary: '#7e5e0a' };
  const before = { ...defaultSettings(), style };
  const { schemes, settings } = buildTheme({ ...before, ...withAccents(before, accents) });
  expect(settings.strongText).toBe(true);
  for (const [role, hex] of Object.entries(accents)) {
    expect(schemes.light.roles[role].hex).toBe(hex);
    expect(hueGap(schemes.dark.roles[`${role}Container`].hex, hex)).toBeLessThan(8);
  }
});
