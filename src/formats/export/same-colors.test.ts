import fc from 'fast-check';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { anySettings, seeded } from '../../testing/arbitraries.ts';
import { hexesOf } from '../../testing/colors.ts';
import { declarations, hexOf, READERS } from '../../testing/export-readers.ts';
import { awkwardTheme, richTheme, wideTheme } from '../../testing/export-themes.ts';
import { buildTheme } from '../../theme/engine/build.ts';
import { MATERIAL_ROLES } from '../../theme/roles.ts';
import { EXPORT_FORMATS, FORMATS } from './catalog.ts';
import { exportTheme } from './export-theme.ts';
import { shadcnRoles } from './shadcn.ts';

function expectShadcnColors(theme, files) {
  const rules = postcss.parse(files[0].content).nodes;
  const { cssVars } = JSON.parse(files[1].content);
  for (const [mode, selector] of [
    ['light', ':root'],
    ['dark', '.dark'],
  ]) {
    const values = declarations(rules.find((rule) => rule.selector === selector));
    for (const [name, role] of shadcnRoles(theme)) {
      const { hex } = theme.schemes[mode].roles[role];
      expect([hexOf(values.get(`--${name}`)), hexOf(cssVars[mode][name])]).toEqual([hex, hex]);
    }
  }
}

function expectSameColors(theme, format, notation) {
  const options = FORMATS[format].options?.includes('notation') ? { notation } : {};
  const files = exportTheme(theme, format, options);
  if (format === 'shadcn') return expectShadcnColors(theme, files);
  const read = READERS[format](files, theme);
  for (const scheme of Object.values(theme.schemes)) {
    if (format === 'xcode' && scheme.level === 'medium') continue;
    const roles = format === 'material-json' ? MATERIAL_ROLES : Object.keys(scheme.roles);
    const [colorOf, wanted] = [read(scheme), hexesOf(scheme)];
    expect(
      roles.map((role) => `${role} ${colorOf(role)}`),
      `${format}, ${scheme.id}`,
    ).toEqual(roles.map((role) => `${role} ${wanted[role]}`));
  }
}

const themes = fc.sample(anySettings, seeded(12)).map(buildTheme);

test.each(EXPORT_FORMATS)('%s holds the role colours of any theme', (format) => {
  for (const [index, theme] of themes.entries()) {
    expectSameColors(theme, format, ['hex', 'rgb', 'oklch'][index % 3]);
  }
});

test.each(EXPORT_FORMATS)('%s keeps awkward names, pins and P3 fallbacks apart', (format) => {
  for (const theme of [awkwardTheme, richTheme, wideTheme])
    expectSameColors(theme, format, 'oklch');
});
