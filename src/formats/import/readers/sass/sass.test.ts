import { compileString } from 'sass';
import { expect, test } from 'vitest';
import { parseColor } from '../../../../color/parse.ts';
import { importNamed, importOne } from '../../../../testing/importing.ts';

test.each([
  'darken($a, 12%)',
  'lighten($a, 90%)',
  'desaturate($a, 30%)',
  'adjust-hue($a, -40deg)',
  'mix($a, #ffcc00, 35%)',
  'rgba($a, 0.4)',
  'transparentize($a, 0.25)',
  'color.scale($a, $lightness: 40%, $saturation: -20%)',
  'color.adjust($a, $lightness: -10%)',
  'map.get(map.merge($m, (c: $a)), c)',
  'map-get($m, "b")',
  'nth((red, #123456), 2)',
])('%s is what Sass makes of it', (expression) => {
  const source = `@use "sass:color"; @use "sass:map";\n$a: #0b6e99; $m: ("b": teal);\n$x: ${expression};`;
  const { css } = compileString(`${source} a { b: $x }`, { logger: { warn() {} } });
  const { hex, alpha } = parseColor(/b: (.*);/.exec(css)[1]);
  expect(importOne(source).colors.at(-1)).toMatchObject({
    name: 'x',
    hex,
    alpha: expect.closeTo(alpha, 3),
  });
});

test('a variable has the value in force where it is used, and !default gives way', () => {
  const { hexes } = importNamed({
    'a.scss':
      '$base: red; $early: $base; $base: blue; $base: lime !default; $ink: #111 !default; $text: $ink;',
    'b.scss': '@use "lib" with ($ink: #222);\n:root { --page: #{$base}; }',
  });
  expect(hexes).toEqual({
    early: '#ff0000',
    base: '#0000ff',
    text: '#222222',
    ink: '#222222',
    page: '#0000ff',
  });
});

test('what needs Sass to run is listed, and does not spoil its map', () => {
  const { hexes, reasons } = importOne(
    '$m: (\n  a: #111, // ink\n  b: my-tint(#111),\n  c: $gone,\n);',
  );
  expect(hexes).toEqual({ 'm.a': '#111111' });
  expect(reasons).toEqual({
    'm.b': expect.stringContaining('“my-tint()” to be run'),
    'm.c': expect.stringContaining('“$gone”'),
  });
});

test('Less, with its late declarations and mixins, and indented Sass', () => {
  const less =
    '// @primary: red;\n@primary: @blue;\n.a {\n  .rounded(4px);\n  .@{x}-b { color: red }\n}\n@blue: #0b6e99;\n@veil: fade(@blue, 50%);';
  expect(importOne(less)).toMatchObject({
    formats: ['Less'],
    hexes: { primary: '#0b6e99', veil: '#0b6e99' },
  });
  expect(importOne('$blue: #0b6e99 // ours\n$primary: $blue\n.a\n  color: red').hexes).toEqual({
    blue: '#0b6e99',
    primary: '#0b6e99',
  });
});

test('Angular Material’s generated palettes give their seeds, or else tone 40', () => {
  const tones = (hex) =>
    `(0: #000000, 30: #333366, 40: ${hex}, 50: #7777aa, 95: #f5f5ff, 100: #ffffff)`;
  const palettes = `@use 'sass:map';
    $_palettes: (primary: ${tones('#00658e')}, secondary: ${tones('#4f616e')}, error: ${tones('#ba1a1a')});
    $_rest: (secondary: map.get($_palettes, secondary), error: map.get($_palettes, error));
    $primary-palette: map.merge(map.get($_palettes, primary), $_rest);`;
  expect(importOne(palettes).settings).toMatchObject({
    primary: '#00658e',
    secondary: '#4f616e',
    error: '#ba1a1a',
  });
  const noted = `// Note: Color palettes are generated from primary: #0b6e99\n${palettes}`;
  expect(importOne(noted).settings.primary).toBe('#0b6e99');
});

test.each([
  'darken($a, $step * 2)',
  'rgba($a, 1 - 0.8)',
  'rgba(0, 0, 0, 1 - 0.8)',
  'rgb(10 * 2, 0, 0)',
  'hsl(200, $step * 2, 50%)',
  'mix($a, white, $step + 5%)',
  'shade-color($a, $step * 2)',
  'color.adjust($a, $lightness: $step / 2)',
  'adjust-hue($a, 0.5turn)',
])('%s is listed, and not read up to its first number', (expression) => {
  const { hexes, reasons } = importOne(`$a: #0b6e99; $step: 10%; $x: ${expression};`);
  expect(hexes).toEqual({ a: '#0b6e99' });
  expect(reasons).toHaveProperty('x');
});

test('a map that is merged into itself builds on another file’s, or on nothing', () => {
  const own = '$map: map-merge($map, ("b": #aa00aa)); $map: map-merge($map, ("c": #00aa55));';
  const added = { 'map.b': '#aa00aa', 'map.c': '#00aa55' };
  expect(importOne(own).hexes).toEqual(added);
  const { hexes, skipped } = importNamed({ 'a.scss': own, 'b.scss': '$map: ("a": red) !default;' });
  expect([hexes, skipped]).toEqual([{ 'map.a': '#ff0000', ...added }, []]);
});

test.each([
  ['@use "brand";', 'brand', ''],
  ['@use "brand";', 'brand', '!default'],
  ['@use "brand" as b;', 'b', ''],
  ['@use "brand" with ($second: #123456);', 'brand', '!default'],
])('after %s a namespace names that module’s variables %#', (use, namespace, flag) => {
  const modules = {
    another: '$first: red; $second: red;',
    brand: `$first: #0b6e99 ${flag}; $second: #884400 ${flag};`,
  };
  const theme = `${use} $first: ${namespace}.$first; $link: ${namespace}.$second; $second: #00aa55; $button: $first;`;
  const importer = {
    canonicalize: (url) => new URL(`module:${url}`),
    load: ({ pathname }) => ({ contents: modules[pathname], syntax: 'scss' }),
  };
  const { css } = compileString(`${theme} a { b: $button $link }`, { importers: [importer] });
  const [button, link] = css.match(/#\w{6}/g);
  const { hexes, skipped } = importNamed({
    '_another.scss': modules.another,
    '_brand.scss': modules.brand,
    'theme.scss': theme,
  });
  expect([hexes.button, hexes.link, skipped]).toEqual([button, link, []]);
});

test('a variable of a module that was not imported is missing', () => {
  const { reasons } = importOne('@use "brand"; $primary: brand.$primary; $danger: #d00;');
  expect(reasons).toEqual({
    primary: expect.stringContaining('“brand.$primary”, which is missing'),
  });
});

test('a large map may come before the variables that it refers to', () => {
  const hexes = Array.from({ length: 3000 }, (_, n) => `#${n.toString(16).padStart(6, '0')}`);
  const imported = importNamed({
    '_maps.scss': `$all: (${hexes.map((_, n) => `"t${n}": $token-${n}`).join(',\n')});`,
    '_vars.scss': hexes.map((hex, n) => `$token-${n}: ${hex};`).join('\n'),
  });
  expect(hexes.map((_, n) => imported.hexes[`all.t${n}`])).toEqual(hexes);
});

test('variables that do refer to each other are called circular', () => {
  expect(importOne('@ok: red; @a: @b; @b: @a;').reasons.a).toContain('circular');
});
