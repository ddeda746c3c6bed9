import { argbFromHex, Hct, hexFromArgb, SchemeTonalSpot } from 'material-reference';
import { expect, test } from 'vitest';
import { importNamed, importOne } from '../../../../testing/importing.ts';
import { buildTheme } from '../../../../theme/engine/build.ts';
import { MATERIAL_ROLES } from '../../../../theme/roles.ts';
import { importFiles } from '../../import-files.ts';

const rolesBy = (isDark, contrast = 0) => {
  const scheme = new SchemeTonalSpot(Hct.fromInt(argbFromHex('#b33b15')), isDark, contrast);
  return MATERIAL_ROLES.map((role) => [role, hexFromArgb(scheme[role]).slice(1)]);
};
const SCHEMES = { light: rolesBy(false), dark: rolesBy(true), darkHigh: rolesBy(true, 1) };
const lines = (id, line) => SCHEMES[id].map(([role, hex]) => line(role, hex)).join('\n');

const kotlin = (id, suffix) => lines(id, (role, hex) => `val ${role}${suffix} = Color(0xFF${hex})`);
const dart = (id, name, brightness) => `static ColorScheme ${name}() {
  return const ColorScheme(brightness: Brightness.${brightness},
    ${lines(id, (role, hex) => `${role.replace('inverseOn', 'onInverse')}: Color(${Number(`0xff${hex}`)}),`)});
}`;
const xml = (id, suffix = '') =>
  lines(id, (role, hex) => `<color name="md_theme_${role}${suffix}">#${hex}</color>`);

test.each([
  [
    'Compose',
    [
      `package a.b\n${kotlin('light', 'Light')}\n${kotlin('dark', 'Dark')}\n${kotlin('darkHigh', 'DarkHighContrast')}`,
    ],
  ],
  [
    'Flutter',
    [
      `import "package:flutter/material.dart";\nclass MaterialTheme {\n${dart('light', 'lightScheme', 'light')}${dart('dark', 'darkScheme', 'dark')}${dart('darkHigh', 'darkHighContrastScheme', 'dark')}}`,
    ],
  ],
  // A browser gives both files one name, and not the folder that says which is for the night.
  [
    'Android',
    [xml('dark') + xml('darkHigh', '_highContrast'), xml('light')].map(
      (body) => `<resources>${body}</resources>`,
    ),
  ],
])('Material Theme Builder’s export for %s opens as a whole theme', (_, contents) => {
  const { proposal } = importFiles(contents.map((content) => ({ name: 'colors', content })));
  const { schemes } = buildTheme({ ...proposal.settings, ...proposal.pins });
  expect(proposal.kind).toBe('whole');
  for (const [id, roles] of Object.entries(SCHEMES)) {
    for (const [role, hex] of roles)
      expect(schemes[id].roles[role].hex, `${id} ${role}`).toBe(`#${hex}`);
  }
});

test.each([
  'val a: Color = Color(0xff0b6e99UL)',
  'val a = Color(red = 0x0B, green = 110, blue = 153)',
  'val a = Color(0.043f, 0.431f, 0.6f)',
  'const a = Color.fromARGB(255, 11, 110, 153);',
  'static const Color a = const Color.fromRGBO(11, 110, 153, 1);',
  'import SwiftUI\nlet a = Color(.sRGB, red: 11 / 255, green: 0.431, blue: 0.6, opacity: 1)',
])('%s', (code) => {
  expect(importOne(code).values).toEqual({ a: '#0b6e99' });
});

test('a Compose scheme finds its colours in the other file, and comments are no code', () => {
  const { settings, reasons } = importNamed({
    'Color.kt':
      '// val Sea40 = Color(0xFFFF0000)\nval Sea80 = Color(0xFF8CCDFB)\nval Sea40 = Color(0xFF0B6E99)',
    'Theme.kt': `private val Dark = darkColorScheme(primary = Sea80)
      private val Light = lightColorScheme(primary = Sea40, /* error = Sea80, */ scrim = Gone)`,
  });
  expect(settings).toMatchObject({ primary: '#0b6e99', darkPrimary: '#8ccdfb', error: null });
  expect(Object.keys(reasons)).toEqual(['Light.scrim']);
});

test('Android’s themes refer to its colours, whose alpha comes first', () => {
  const resources = (body) =>
    `\n<?xml version="1.0" encoding="utf-8"?>\n<resources>${body}</resources>`;
  const theme = (color) =>
    resources(`<style name="Theme.App"><item name="colorPrimary">@color/${color}</item></style>`);
  const { settings, values } = importNamed({
    'values/colors.xml': resources(
      '<color name="sea">#FF0B6E99</color><color name="sky">#8CCDFB</color><color name="veil">#8000</color>',
    ),
    'values/themes.xml': theme('sea'),
    'values-night/themes.xml': theme('sky'),
  });
  expect(settings).toMatchObject({ primary: '#0b6e99', darkPrimary: '#8ccdfb' });
  expect(values.veil).toBe('#00000088');
});

test('an Xcode colour set takes its folder’s name, in each spelling of a channel', () => {
  const color = (red, green, blue) => ({
    'color-space': 'srgb',
    components: { red, green, blue, alpha: '1.000' },
  });
  const dark = [{ appearance: 'luminosity', value: 'dark' }];
  const { settings, skipped } = importNamed({
    'A.xcassets/Contents.json': { info: { author: 'xcode', version: 1 } },
    'A.xcassets/AccentColor.colorset/Contents.json': {
      colors: [
        { idiom: 'universal', color: color('11', '0x6E', '0.600') },
        { idiom: 'universal', appearances: dark, color: color('0x8C', '0xCD', '0xFB') },
      ],
    },
  });
  expect([settings.primary, settings.darkPrimary, skipped]).toEqual(['#0b6e99', '#8ccdfb', []]);
});

test.each([
  ['UIColor(rgb: 0x0B6E99)', '#0b6e99'],
  ['UIColor(netHex: 0x0B_6E_99)', '#0b6e99'],
  ['UIColor(0x0B6E99)', '#0b6e99'],
  ['Color(hex: 0x0B6E99)', '#0b6e99'],
  ['UIColor(rgba: 0x0B6E9980)', '#0b6e9980'],
  ['UIColor(argb: 0x000B6E99)', '#0b6e9900'],
])('%s is %s', (call, value) => {
  expect(importOne(`import UIKit\nlet a = ${call}`).values).toEqual({ a: value });
});

test.each([
  ['a.dart', 'const Color primary = Colors.indigo;'],
  ['a.dart', 'final primary = Colors.indigo[700];'],
  ['a.dart', 'final primary = Colors.black.withOpacity(0.5);'],
  ['a.kt', 'val primary = Color.Blue'],
  ['a.kt', 'val sea = Color.Blue\nval primary = sea'],
  ['a.swift', 'let primary = UIColor.systemBlue'],
  ['a.swift', 'let primary: Color = .blue'],
])('a platform’s colour is listed as unread: %s %j', (file, code) => {
  const { reasons, notes } = importNamed({
    [file]: `${code}\nvar star = Color(0xFFFFC107)\nvar leaf = Color(0xFF2E7D32)`,
  });
  expect(reasons).toHaveProperty('primary');
  expect(notes).toContainEqual(expect.stringContaining('“primary” could not be read'));
});

test('Xcode’s colour literals are read, and so is what an extension adds to Color', () => {
  const { hexes, skipped } = importOne(`import SwiftUI
    extension Color { static let sea = #colorLiteral(red: 0.2, green: 0.4, blue: 0.6, alpha: 1) }
    let link: Color = .sea`);
  expect([hexes, skipped]).toEqual([{ 'Color.sea': '#336699', link: '#336699' }, []]);
});
