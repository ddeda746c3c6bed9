// Dart's own parser needs a newer engine than Node 20 has, so it runs with the browser tests.
import { createRequire } from 'node:module';
import Color from 'colorjs.io';
import { beforeAll, describe, expect, test } from 'vitest';
import { Language, Parser } from 'web-tree-sitter';
import { elements, parseXml } from '../../../testing/export-readers.ts';
import {
  awkwardTheme,
  mainFile,
  richTheme,
  wideTheme,
  yellowTheme,
} from '../../../testing/export-themes.ts';
import { buildTheme } from '../../../theme/engine/build.ts';
import { exportTheme } from '../export-theme.ts';

const argumentNames = (code, head) =>
  code
    .slice(code.indexOf(head))
    .split(/\n +\)/)[0]
    .match(/\w+(?=(?::| =) Color\()/g);

const onWhite = (digits) => Color.contrast(`#${digits}`, '#ffffff', 'WCAG21');

describe('Flutter', () => {
  const dart = mainFile(richTheme, 'flutter');

  test('tabs, labels, borders and list tiles take a yellow that can be read', () => {
    const yellow = mainFile(yellowTheme, 'flutter');
    expect(yellow).toContain('primary: Color(0xFFFFCD17)');
    expect(onWhite(/accentText: Color\(0xFF(\w+)/.exec(yellow)[1])).toBeGreaterThan(4.5);
    for (const name of ['labelColor', 'selectedColor', 'cursorColor'])
      expect(yellow).toContain(`${name}: stock.accentText,`);
    expect(yellow).toContain('floatingLabelStyle: _fieldLabel(colors, stock),');
    expect(yellow).toMatch(
      /cardTheme:[^]*?side: BorderSide\(color: colors.outlineVariant, width: AppBorders.width\)/,
    );
    expect(yellow).toContain('static const double x2 = 10;');
  });

  // In CSS the first and last colours fall exactly on two opposite corners.
  test.each([0, 45, 90, 180, 300])(
    'a gradient at %i° ends in the corners of a wide box',
    (angle) => {
      const stops = ['red', 'blue'].map((color, index) => ({ color, position: index * 100 }));
      const gradient = {
        name: 'G',
        angle,
        space: 'oklch',
        hue: 'shorter',
        easing: 'linear',
        stops,
      };
      const source = mainFile(buildTheme({ gradients: [gradient] }), 'flutter');
      const [dx, dy] = /transform: _Direction\((.*)\)/.exec(source)[1].split(', ').map(Number);
      // The method's arithmetic is JavaScript too, but for two words.
      const body = /isEmpty\) return null;([^]*?)\n  \}/
        .exec(source)[1]
        .replaceAll('final', 'const')
        .replace(/(\w+)\.abs\(\)/g, 'Math.abs($1)');
      const bounds = { width: 360, height: 80, center: { dx: 190, dy: 60 } };
      const matrix = new Function('dx', 'dy', 'bounds', 'Matrix4', body)(
        dx,
        dy,
        bounds,
        (...all) => all,
      );
      const [a, b, c, d, x, y] = [0, 1, 4, 5, 12, 13].map((index) => matrix[index]);
      // The place along the gradient before it was turned, when it ran from x = 10 to x = 370.
      const placeOf = (px, py) => ((d * (px - x) - c * (py - y)) / (a * d - b * c) - 10) / 360;
      const places = [10, 370].flatMap((px) => [20, 100].map((py) => placeOf(px, py)));
      expect(Math.min(...places)).toBeCloseTo(0, 3);
      expect(Math.max(...places)).toBeCloseTo(1, 3);
      const [sin, cos] = [Math.sin, Math.cos].map((ratio) => ratio((angle * Math.PI) / 180));
      expect(placeOf(190 + 9 * sin, 60 - 9 * cos)).toBeGreaterThan(0.5);
      expect(placeOf(190 + 9 * cos, 60 + 9 * sin)).toBeCloseTo(0.5, 3);
    },
  );

  test('ColorScheme gets its 46 colours and no deprecated one', () => {
    const names = argumentNames(dart, 'light = ColorScheme(');
    expect(new Set(names).size).toBe(46);
    expect(names).toContain('onInverseSurface');
    for (const name of ['background', 'surfaceVariant']) expect(names).not.toContain(name);
  });

  test('ThemeData takes the radius, type, density and component choices', () => {
    expect(dart).toContain('static const double button = 3;');
    expect(dart).toContain('VisualDensity(horizontal: -1, vertical: -1)');
    expect(dart).toMatch(/displayLarge: TextStyle\(\s+fontFamily: 'Fraunces'/);
    expect(dart).toMatch(/FilledButton.styleFrom\(\s+backgroundColor: colors.tertiary,/);
  });

  test('fields are distinct, and lerp’s parameter hides none', () => {
    const awkward = mainFile(awkwardTheme, 'flutter');
    const fields = awkward.match(/(?<=final Color )\w+/g);
    expect(new Set(fields).size).toBe(fields.length);
    expect(awkward).toContain('t: Color.lerp(this.t, other.t, t)!');
  });
});

describe('Compose', () => {
  let parser;
  beforeAll(async () => {
    await Parser.init();
    const grammar = 'tree-sitter-wasms/out/tree-sitter-kotlin.wasm';
    parser = new Parser().setLanguage(
      await Language.load(createRequire(`${process.cwd()}/e2e/`).resolve(grammar)),
    );
  });

  test.each([
    ['a rich theme', richTheme, {}],
    ['awkward names', awkwardTheme, { packageName: 'in.acme.app', fixedRoles: false }],
  ])('a Kotlin parser accepts %s', (_, theme, options) => {
    const kotlin = mainFile(theme, 'compose', options);
    const { rootNode } = parser.parse(kotlin);
    expect(rootNode.descendantsOfType('ERROR').map(({ text }) => text)).toEqual([]);
    expect(rootNode.hasError).toBe(false);
    expect(rootNode.descendantsOfType('interpolated_identifier')).toEqual([]);
    expect(parser.parse(kotlin.replace('Shapes(', 'Shapes((')).rootNode.hasError).toBe(true);
  });

  test('every component’s shape is applied, and nothing is imported from Android alone', () => {
    const kotlin = mainFile(yellowTheme, 'compose');
    for (const name of Object.keys(yellowTheme.shape.components))
      expect(kotlin).toContain(`= AppComponentShapes.${name},`);
    expect(kotlin).not.toMatch(/DeviceFontFamilyName|import android\./);
    expect(onWhite(/buttonText = Color\(0xFF(\w+)/.exec(kotlin)[1])).toBeGreaterThan(4.5);
    const [imports, code] = kotlin.split('enum class');
    for (const name of imports.match(/(?<=^import .*\.)\w+$/gm))
      expect(code).toMatch(new RegExp(`\\b${name}\\b`));
  });

  test('a colour that serves as a state is read as a colour, not as its family', () => {
    expect(mainFile(awkwardTheme, 'compose')).toContain('current.primaryHover.color');
  });

  test('a keyword in the package is quoted', () => {
    const kotlin = mainFile(richTheme, 'compose', { packageName: 'in.inner.app' });
    expect(kotlin).toMatch(/^package `in`.inner.app$/m);
  });

  test('a colour scheme gets its 48 colours, or 36 without the fixed ones', () => {
    const count = (fixedRoles) =>
      argumentNames(mainFile(richTheme, 'compose', { fixedRoles }), 'lightColorScheme(').length;
    expect([count(true), count(false)]).toEqual([48, 36]);
  });
});

describe('Android', () => {
  const files = exportTheme(awkwardTheme, 'android');
  const documents = files.map(({ content }) => parseXml(content));
  const [colors, , themes] = documents;
  const declared = [
    ...files.slice(3).map(({ name }) => name.replace(/^res\/(.*)\.xml$/, '@$1')),
    ...[colors, themes].flatMap((xml) =>
      ['color', 'dimen', 'string', 'style'].flatMap((tag) =>
        elements(xml, tag).map((element) => `@${tag}/${element.getAttribute('name')}`),
      ),
    ),
  ];

  test('resource names are legal and distinct, and every reference has its target', () => {
    expect(new Set(declared).size).toBe(declared.length);
    expect(declared.filter((name) => !/^@\w+\/[a-z][\w.]*$/i.test(name))).toEqual([]);
    const references = [...elements(themes, 'item'), ...elements(colors, 'color')]
      .map(({ textContent }) => textContent)
      .filter((text) => text.startsWith('@'));
    expect(references.length).toBeGreaterThan(138);
    expect(references.filter((reference) => !declared.includes(reference))).toEqual([]);
  });

  test('the theme sets Material’s 46 colour attributes', () => {
    const names = elements(elements(themes, 'style')[0], 'item')
      .filter(({ textContent }) => textContent.startsWith('@color/'))
      .map((item) => item.getAttribute('name'))
      .filter((name) => !name.startsWith('appColor'));
    expect(names).toHaveLength(46);
    expect(names).toEqual(
      expect.arrayContaining(['android:colorBackground', 'colorOnSurfaceInverse']),
    );
  });

  test('each component’s radius reaches a widget', () => {
    const all = files.map(({ content }) => content).join('');
    for (const name of ['Button', 'Field', 'Chip', 'Card', 'Fab', 'Dialog']) {
      expect(all).toContain(`"shapeAppearance">@style/ShapeAppearance.App.${name}<`);
    }
    expect(files.at(-1).content).toContain('android:radius="@dimen/md_radius_menu"');
  });

  test('a text button, a tab and a field resolve to a yellow that can be read', () => {
    const [light, , own] = exportTheme(yellowTheme, 'android').map(({ content }) =>
      parseXml(content),
    );
    const named = (parent, tag, name) =>
      elements(parent, tag).find((element) => element.getAttribute('name') === name);
    const resolved = (names) =>
      names.reduce(
        (style, name) =>
          named(named(own, 'style', style), 'item', name).textContent.replace(/^.*\//, ''),
        'Theme.App',
      );
    for (const path of [
      ['borderlessButtonStyle', 'materialThemeOverlay', 'colorOnContainer'],
      [
        'materialAlertDialogTheme',
        'buttonBarPositiveButtonStyle',
        'materialThemeOverlay',
        'colorOnContainer',
      ],
      ['textInputFilledStyle', 'materialThemeOverlay', 'colorPrimary'],
      ['tabStyle', 'tabIndicatorColor'],
    ]) {
      const color = named(light, 'color', resolved([resolved(path)])).textContent;
      expect(onWhite(color.slice(1)), path[0]).toBeGreaterThan(4.5);
    }
  });

  test('a font’s name stays text', () => {
    expect(elements(themes, 'string')[0].textContent).toBe(`"a.b{c} */ </style> \\"'$\\\\"`);
  });
});

test('Xcode gets four appearances, and each again for a P3 screen where that differs', () => {
  const [plain, wide] = [richTheme, wideTheme].map((t) => JSON.parse(mainFile(t, 'xcode')).colors);
  expect(plain).toHaveLength(4);
  expect(plain[0]).toEqual({
    idiom: 'universal',
    color: {
      'color-space': 'srgb',
      components: { red: '0.3961', green: '0.3333', blue: '0.5608', alpha: '1.000' },
    },
  });
  expect(wide).toHaveLength(8);
  expect(wide[5]).toMatchObject({
    'display-gamut': 'display-P3',
    color: { 'color-space': 'display-p3' },
  });
});

test('no two Xcode assets make one symbol, and the accent can be read', () => {
  const assets = exportTheme(awkwardTheme, 'xcode').flatMap(
    ({ name }) => /(\w+)\.colorset/.exec(name)?.[1] ?? [],
  );
  const symbols = assets.map((name) => name.replace(/Color$/, '').toLowerCase());
  expect(new Set(symbols).size).toBe(symbols.length);
  expect(assets).toEqual(
    expect.arrayContaining(['themeTeal', 'themeTealColorSet', 'themeClassColor']),
  );
  const accent = exportTheme(yellowTheme, 'xcode').find(({ name }) =>
    name.includes('/AccentColor.'),
  );
  const { red, green, blue } = JSON.parse(accent.content).colors[0].color.components;
  expect(new Color('srgb', [red, green, blue].map(Number)).contrastWCAG21('white')).toBeGreaterThan(
    4.5,
  );
});
