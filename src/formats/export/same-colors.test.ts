import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anySettings, seeded } from '../../testing/arbitraries.ts';
import { hexesOf } from '../../testing/colors.ts';
import { colorsIn, READERS } from '../../testing/export-readers.ts';
import { awkwardTheme, richTheme, wideTheme } from '../../testing/export-themes.ts';
import { buildTheme } from '../../theme/engine/build.ts';
import { MATERIAL_ROLES } from '../../theme/roles.ts';
import { EXPORT_FORMATS, FORMATS } from './catalog.ts';
import { exportTheme } from './export-theme.ts';

/** A format with names of its own is read in full by its own tests. */
function expectBrandFills({ schemes }, files) {
  const fills = [schemes.light, schemes.dark].map(({ roles }) => roles.primary.hex);
  expect(colorsIn(files)).toEqual(expect.arrayContaining(fills));
}

async function expectSameColors(theme, format, notation) {
  const options = 'notation' in FORMATS[format].options ? { notation } : {};
  const files = exportTheme(theme, format, options);
  if (!(format in READERS)) return expectBrandFills(theme, files);
  const read = await READERS[format](files, theme);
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

test.each(EXPORT_FORMATS)('%s holds the role colours of any theme', async (format) => {
  for (const [index, theme] of themes.entries()) {
    await expectSameColors(theme, format, ['hex', 'rgb', 'oklch'][index % 3]);
  }
});

test.each(EXPORT_FORMATS)('%s keeps awkward names, pins and P3 fallbacks apart', async (format) => {
  for (const theme of [awkwardTheme, richTheme, wideTheme])
    await expectSameColors(theme, format, 'oklch');
});
