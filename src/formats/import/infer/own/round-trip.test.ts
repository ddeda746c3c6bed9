import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyHex, anySettings, seeded } from '../../../../testing/arbitraries.ts';
import { importNamed, importOne } from '../../../../testing/importing.ts';
import { buildTheme } from '../../../../theme/engine/build.ts';
import { kebabCase } from '../../../../lib/casing.ts';
import { MATERIAL_ROLES, SCHEME_IDS } from '../../../../theme/roles.ts';
import { writeThemeFile } from '../../../../theme/settings/theme-file.ts';
import { exportEverything, zipFiles } from '../../../export/bundle.ts';
import { EXPORT_FORMATS, FORMATS } from '../../../export/catalog.ts';
import { exportTheme } from '../../../export/export-theme.ts';
import { readTheme } from '../../read-theme.ts';

const TEXTS = {
  prefix: ['md', 'dark', 'My_app', 'sys-color', 'palette'],
  selector: [':root', '.dark', 'a', '#high.contrast', '[data-theme="dark"]'],
};
const anyValue = (name, { kind, choices, initial }) =>
  kind === 'flag' ? fc.boolean() : fc.constantFrom(...(choices ?? TEXTS[name] ?? [initial]));
const anyOptions = (format) =>
  fc.record(
    Object.fromEntries(
      Object.entries(FORMATS[format].options).map(([name, spec]) => [name, anyValue(name, spec)]),
    ),
  );

const wideSettings = anySettings.map((settings) => ({
  ...settings,
  style: 'oklch',
  gamut: 'p3',
  primary: 'oklch(0.7 0.3 150)',
}));

const hexesOf = ({ schemes }, roles = Object.keys(schemes.light.roles)) =>
  Object.fromEntries(
    SCHEME_IDS.flatMap((id) => roles.map((role) => [`${id} ${role}`, schemes[id].roles[role].hex])),
  );

/** As a formatter leaves a file: no longer the very text that was exported, but with no edit in it. */
const reformatted = (files) => files.map((file) => ({ ...file, content: `${file.content}\n` }));

// An ASE file has no place for a comment.
describe.each(EXPORT_FORMATS.filter((format) => format !== 'ase'))('%s', (format) => {
  test('any theme with any options comes back unchanged, with nothing skipped', () => {
    const anyTheme = fc.tuple(fc.oneof(anySettings, wideSettings), anyOptions(format));
    fc.sample(anyTheme, seeded(3)).forEach(([settings, options], index) => {
      const files = exportTheme(buildTheme(settings), format, options);
      const all = importNamed({ 'theme.zip': zipFiles(index === 0 ? reformatted(files) : files) });
      expect(all.settings).toEqual(settings);
      expect(all.skipped).toEqual([]);
      if (index === 1 && format !== 'xcode') expect(readTheme(files[0].content)).toEqual(settings);
    });
  });
});

test.each([
  ['a blank font', { headingFont: '  ', bodyFont: '{a}, "b"' }],
  [
    'a near-black just outside sRGB',
    { primary: 'oklch(0.7 0.3 150)', style: 'oklch', gamut: 'p3' },
  ],
])('%s is not taken for an edit', (_, settings) => {
  const built = buildTheme({
    ...settings,
    lightPins: [{ role: 'scrim', palette: 'primary', tone: 0.2 }],
  });
  for (const format of ['css', 'dtcg', 'figma']) {
    expect(readTheme(exportTheme(built, format)[0].content)).toEqual(built.settings);
  }
});

test('a theme file comes back unchanged', () => {
  fc.assert(
    fc.property(anySettings, (settings) => {
      expect(readTheme(writeThemeFile(settings))).toEqual(settings);
    }),
    seeded(20),
  );
});

const theme = buildTheme({
  name: 'Dark forest',
  primary: '#2f6b3a',
  custom: [{ name: 'Brand Dark', color: '#ff5a1f', treatment: 'tonal' }],
});

test('the zip of all formats comes back unchanged, and so does each DTCG file that has colours', () => {
  const all = importNamed({ 'all.zip': zipFiles(exportEverything(theme, () => undefined)) });
  expect(all.settings).toEqual(theme.settings);
  expect(all.problems).toEqual([]);
  expect(all.skipped.filter(({ name }) => name.startsWith('xcode/'))).toEqual([]);
  for (const { content } of exportTheme(theme, 'dtcg')) {
    expect(readTheme(content)).toEqual(theme.settings);
  }
});

test('swatch files give each colour', () => {
  for (const format of ['ase', 'gpl']) {
    const { colors, skipped } = importOne(exportTheme(theme, format)[0].content);
    expect(colors.map(({ hex }) => hex)).toEqual(
      expect.arrayContaining(Object.values(theme.schemes.dark.roles).map(({ hex }) => hex)),
    );
    expect(skipped).toEqual([]);
  }
});

describe('an edited export', () => {
  const SCHEME_NAMES = ['light', 'light-medium-contrast', 'light-high-contrast'].flatMap((name) => [
    name,
    name.replace('light', 'dark'),
  ]);
  const idOf = (name) => name.replace('-contrast', '').replace(/-./, (s) => s[1].toUpperCase());
  const EDITORS = {
    dtcg: (json, scheme, role, hex) => (json[scheme].color[kebabCase(role)].$value = hex),
    'material-json': (json, scheme, role, hex) => (json.schemes[scheme][role] = hex),
  };
  const anyEdits = fc.array(
    fc.tuple(fc.constantFrom(...SCHEME_NAMES), fc.constantFrom(...MATERIAL_ROLES), anyHex),
    { minLength: 1, maxLength: 4 },
  );

  test.each(Object.keys(EDITORS))('in %s has exactly the values of the file', (format) => {
    fc.assert(
      fc.property(anySettings, anyEdits, (settings, edits) => {
        const before = buildTheme(settings);
        const json = JSON.parse(exportTheme(before, format)[0].content);
        const roles = format === 'dtcg' ? undefined : MATERIAL_ROLES;
        const expected = hexesOf(before, roles);
        for (const [scheme, role, hex] of edits) {
          EDITORS[format](json, scheme, role, hex);
          expected[`${idOf(scheme)} ${role}`] = hex;
        }
        expect(hexesOf(buildTheme(readTheme(JSON.stringify(json))), roles)).toEqual(expected);
      }),
      seeded(5),
    );
  });

  const css = (options) => exportTheme(theme, 'css', options)[0].content;
  const edited = (text, name, value) => text.replace(new RegExp(`(${name}: )[^;]+`), `$1${value}`);

  test('has one pin for one edit, where the file has no other contrast levels', () => {
    const text = edited(css({ contrastLevels: false }), '--md-sys-color-scrim', 'navy');
    expect(readTheme(text)).toEqual({
      ...theme.settings,
      lightPins: [{ role: 'scrim', color: '#000080' }],
    });
  });

  test('keeps a failing pair as the file has it, and the other levels as they were', () => {
    const after = buildTheme(readTheme(edited(css(), '--md-sys-color-brand-dark', '#ffee00')));
    expect(hexesOf(after)).toEqual({ ...hexesOf(theme), 'light brandDark': '#ffee00' });
  });

  test('takes an edit from either half of light-dark(), or from a rule added at the end', () => {
    const options = { lightDark: true, contrastLevels: false };
    const text = edited(css(options), '--md-sys-color-scrim', 'light-dark(#000, #123456)');
    const added = ':root { --md-sys-color-shadow: #220000 } .card { --md-sys-color-primary: red }';
    expect(readTheme(text + added)).toMatchObject({
      lightPins: [{ role: 'shadow', color: '#220000' }],
      darkPins: [{ role: 'scrim', color: '#123456' }],
    });
  });

  test('takes a changed “hex” whose components were left alone', () => {
    const json = JSON.parse(exportTheme(theme, 'figma')[0].content);
    json.color['primary-hover'].$value.hex = '#123456';
    expect(readTheme(JSON.stringify(json)).lightPins).toEqual([
      { role: 'primaryHover', color: '#123456' },
    ]);
  });

  test('keeps a radius and a font, and names what it cannot keep', () => {
    const text = [
      ['--md-sys-shape-corner-medium', '4px'],
      ['--md-ref-typeface-brand', '"Inter Tight", serif'],
      ['--md-sys-shape-corner-large', '99px'],
      ['--md-ref-palette-primary-40', '#ff0000'],
      ['--md-sys-color-scrim', '#00000080'],
    ].reduce((all, [name, value]) => edited(all, name, value), css({ palettes: true }));
    const { settings, reasons } = importOne(text);
    expect(settings).toEqual({ ...theme.settings, radius: 4, headingFont: 'Inter Tight' });
    expect(Object.values(reasons)).toEqual([
      expect.stringContaining('transparency is left out'),
      expect.stringContaining('a palette comes from its seed'),
      expect.stringContaining('follows the radius'),
    ]);
  });

  test('in Material JSON names a changed seed and an added colour', () => {
    const json = JSON.parse(exportTheme(theme, 'material-json')[0].content);
    json.seed = '#FF0000';
    json.extendedColors.push({ name: 'Plum', color: '#884488' });
    expect(Object.keys(importOne(json).reasons)).toEqual([
      'seed (Seeds)',
      'Plum (Extended colours)',
    ]);
  });

  test('in shadcn pins the role of a variable, and keeps one that only shares a role', () => {
    const [{ content }] = exportTheme(theme, 'shadcn');
    const { settings, skipped } = importOne(
      edited(edited(content, '--border', 'red'), '--ring', 'red'),
    );
    expect(settings.lightPins).toEqual([{ role: 'outlineVariant', color: '#ff0000' }]);
    expect(settings.kept).toEqual([
      { library: 'shadcn', mode: 'light', slot: 'ring', value: 'red' },
    ]);
    expect(skipped).toEqual([]);
  });

  test('with a mistyped colour is refused by readTheme, by name', () => {
    expect(() => readTheme(edited(css(), '--md-sys-color-primary', '#12345'))).toThrow(
      /md-sys-color-primary: “#12345” has 5 digits/,
    );
  });
});
