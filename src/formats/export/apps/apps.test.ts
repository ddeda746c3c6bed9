// Dart's own parser needs a newer engine than Node 20 has, so it runs with the browser tests.
import { createRequire } from 'node:module';
import { beforeAll, describe, expect, test } from 'vitest';
import { Language, Parser } from 'web-tree-sitter';
import { elements, parseXml } from '../../../testing/export-readers.ts';
import { awkwardTheme, mainFile, richTheme, wideTheme } from '../../../testing/export-themes.ts';
import { exportTheme } from '../export-theme.ts';

const argumentNames = (code, head) =>
  code
    .slice(code.indexOf(head))
    .split(/\n +\)/)[0]
    .match(/\w+(?=(?::| =) Color\()/g);

describe('Flutter', () => {
  const dart = mainFile(richTheme, 'flutter');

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
  const documents = exportTheme(awkwardTheme, 'android').map(({ content }) => parseXml(content));
  const [colors, , themes] = documents;
  const declared = [colors, themes].flatMap((xml) =>
    ['color', 'dimen', 'string', 'style'].flatMap((tag) =>
      elements(xml, tag).map((element) => `@${tag}/${element.getAttribute('name')}`),
    ),
  );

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
      .map((item) => item.getAttribute('name'));
    expect(names).toHaveLength(46);
    expect(names).toEqual(
      expect.arrayContaining(['android:colorBackground', 'colorOnSurfaceInverse']),
    );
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
