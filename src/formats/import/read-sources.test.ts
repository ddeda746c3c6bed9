import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../testing/arbitraries.ts';
import { colorToken, importNamed, importOne } from '../../testing/importing.ts';
import { buildTheme } from '../../theme/engine/build.ts';
import { exportTheme } from '../export/export-theme.ts';
import { MEGABYTE } from './catalog.ts';

const CLEAN = {
  json: '{\n  "Größe €": {\n    "$type": "color",\n    "$value": "#aabbcc"\n  }\n}\n',
  css: ':root {\n  --Größe-€: #aabbcc;\n}\n',
  gpl: 'GIMP Palette\n170 187 204 Größe €\n',
  list: 'Größe €: #aabbcc\n',
  csv: 'Hex,Name\n#aabbcc,Größe €\n',
  json5: "{\n  'Größe €': '#aabbcc', // ours\n}\n",
  script: "export default {\n  'Größe €': '#aabbcc',\n};\n",
  android: '<resources>\n  <item name="Größe €">#FFaabbcc</item>\n</resources>\n',
};
const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVED = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'UTF-32': (text) =>
    new Uint8Array(Uint32Array.from(`\ufeff${text}`, (c) => c.codePointAt(0)).buffer),
  'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'upper case': (text) =>
    text.replace('aabbcc', 'AABBCC').replace(/color|root/, (w) => w.toUpperCase()),
  'indents from a web page': (text) => text.replace(/^ +/gm, '\u00a0\u00a0'),
  'a zip': (text) => zipSync({ 'a/x.txt': strToU8(text), '__MACOSX/a/._x.txt': strToU8('\0') }),
};

describe.each(Object.entries(CLEAN))('%s', (_, text) => {
  test.each(Object.entries(SAVED))('with %s reads like the clean file', (_how, save) => {
    const { colors, skipped } = importNamed({ 'wrong.ase': save(text) });
    expect(colors).toMatchObject([{ name: expect.stringMatching(/^Größe.€$/), value: '#aabbcc' }]);
    expect(skipped).toEqual([]);
  });
});

test('a guess at the code page is said', () => {
  expect(importOne(SAVED['Windows-1252'](CLEAN.gpl)).notes).toEqual([
    expect.stringContaining('Windows-1252'),
  ]);
});

test('one stray byte does not spoil the rest of a UTF-8 file', () => {
  const { hexes, notes } = importOne(
    Buffer.concat([Buffer.from(`${CLEAN.gpl}# `), Buffer.of(0xe9)]),
  );
  expect(hexes).toEqual({ 'Größe €': '#aabbcc' });
  expect(notes).toEqual([expect.stringContaining('not UTF-8')]);
});

test('JSON may have comments and trailing commas, and a repeated name is reported', () => {
  const { hexes, reasons } = importOne('// Ours\n/* v2 */ { "a": "#000", // old\n"a": "#fff", }');
  expect(hexes).toEqual({ a: '#ffffff' });
  expect(reasons.a).toContain('line 3');
});

test.each(
  [
    ['{\n"a": "#fff"\n"b": "#000"}', 'line 3: a comma is missing'],
    ['{\n"a": {"$value": "#fff"', 'line 2: a closing brace is missing. The file may have been cut'],
    ['{\n“a”: 1}', 'line 2: ““a”” is not JSON'],
    [':root {\n--a: red;\n--b: rgb(0 0;\n', 'line 3: unclosed bracket'],
    ['\n:root {\n--a: red;', 'line 2: unclosed block'],
    [' \n', 'It is empty.'],
    [Buffer.from('{"\x95\\": "#fff"}', 'latin1'), 'try saving it as UTF-8'],
    ['Dear reader', 'It holds no colours'],
    [
      '{"gap": {"$type": "number", "$value": 4}}',
      'No colours were found.\ngap: Its type is “number”',
    ],
    ['<svg fill="#fff"/>', 'It is an SVG image'],
    ['<!DOCTYPE html><html><body>', 'It is a web page'],
    ['<plist version="1.0"/>', 'XML other than Android’s resources'],
    [Buffer.from('%PDF-1.7\n'), 'a PDF or Illustrator file'],
    ['<resources>\n<color name="a">#fff</colour>', 'XML is broken at line 2'],
    ['export default {\n  a: "#fff"\n  b: 1 }', 'script is broken at line 3'],
    ['{\n  a: "#fff",\n  b: }', 'JSON is broken at line 3'],
    ['$a: #fff;\n$b: (c: #000;\n', 'Sass is broken at line 2'],
    [Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1]), 'It is an image'],
    [Uint8Array.from([1, 2, 0, 0, 3, 4, 5, 6]), 'not text, a zip or an ASE file'],
    [zipSync({ 'a.css': strToU8(CLEAN.css) }).subarray(0, 60), 'The zip is damaged'],
  ].map((row) => row.toReversed()),
)('a file is refused with “%s”', (message, content) => {
  expect(() => importOne(content)).toThrow(message);
});

test('a broken file costs only itself', () => {
  const { colors, problems } = importNamed({ good: CLEAN.css, bad: '{"a": }' });
  expect(colors).toHaveLength(1);
  expect(problems).toEqual(['bad: The JSON is broken at line 1: a value is missing.']);
});

describe('limits', () => {
  const zeros = new Uint8Array(21 * MEGABYTE);
  const many = (count, line) => Array.from({ length: count }, (_, index) => line(index));

  test.each([
    ['size', () => zeros, 'This is 21 MB, and the limit is 20 MB.'],
    ['unpacked size', () => zipSync({ 'a.json': zeros }, { level: 1 }), 'unpacks to more'],
    ['JSON depth', () => '{"a":'.repeat(100_000), '64 levels'],
    ['CSS depth', () => `${'a{'.repeat(5000)}--a:red${'}'.repeat(5000)}`, '64 levels'],
    ['tokens', () => `{${many(100_001, (n) => `"t${n}":"#fff"`)}}`, '100,000 tokens'],
    ['variables', () => `a{${many(100_001, (n) => `--t${n}:red`).join(';')}}`, '100,000 tokens'],
    ['script depth', () => `export default ${'['.repeat(50_000)}`, '64 levels'],
    ['Sass depth', () => `$a: ${'(b: '.repeat(100)}red${')'.repeat(100)};`, '64 levels'],
    ['Kotlin depth', () => `val a = ${'listOf('.repeat(100)}`, '64 levels'],
    [
      'maps that double',
      () => `$m0: (a: red);${many(40, (n) => `$m${n + 1}: (a: $m${n}, b: $m${n});`).join('')}`,
      '100,000 tokens',
    ],
    ['lines', () => '#fff\n'.repeat(100_001), '100,000 tokens'],
  ])('%s', (_, make, message) => {
    expect(() => importOne(make())).toThrow(message);
  });

  test('a zip that understates its size is not unpacked', () => {
    const zip = Buffer.from(zipSync({ 'a.json': zeros }, { level: 1 }));
    for (const at of [22, zip.lastIndexOf('PK\x01\x02') + 24]) zip.writeUInt32LE(100, at);
    expect(() => importOne(zip)).toThrow('The zip is damaged');
  });

  test('groups that double each other by $extends', () => {
    const twice = (n) => ({ a: { $extends: `{g${n}}` }, b: { $extends: `{g${n}}` } });
    const groups = Object.fromEntries(many(40, (n) => [`g${n + 1}`, twice(n)]));
    expect(() => importOne({ g0: { c: colorToken('red') }, ...groups })).toThrow('limit');
  });
});

describe('fuzzing gives a theme or a clear error', () => {
  const RUNS = 300;
  /** What JavaScript and the libraries say, and no message of ours does. */
  const RAW =
    /undefined|\bNaN\b|is not (?:a function|iterable)|Cannot (?:read|convert|use)|\[object|call stack|out of bounds|outside the bounds|Invalid |Waiting for/;

  function expectClear(content) {
    let imported;
    try {
      imported = importOne(content);
    } catch (error) {
      expect(error.name).toBe('Error');
      expect(error.message).toMatch(/\.$/);
      expect(error.message).not.toMatch(RAW);
      return;
    }
    for (const { reason } of imported.skipped) expect(reason).not.toMatch(RAW);
    for (const { hex } of imported.colors) expect(hex).toMatch(/^#[\da-f]{6}$/);
    const { settings, pins } = imported.proposal;
    expect(imported.settings).toMatchObject({ ...settings, ...pins });
  }

  const theme = buildTheme({});
  const exported = (format) => Buffer.from(exportTheme(theme, format)[0].content);
  const originals = [
    ...Object.values(CLEAN).map((text) => Buffer.from(text)),
    Buffer.from(
      ':root{--primary:#07f;--veil:hsl(0 0% 0%/.5);--a:var(--primary)}.dark{--primary:red}',
    ),
    Buffer.from('$a: #07f !default;\n$m: (b: darken($a, 5%), c: map.get($m, b));'),
    Buffer.from('val A = Color(0xFF0077FF)\nval s = darkColorScheme(primary = A)'),
    // The first swatches only, with a count of blocks to match.
    Buffer.concat([
      exported('ase').subarray(0, 8),
      Buffer.from([0, 0, 0, 3]),
      exported('ase').subarray(12, 200),
    ]),
    zipSync({ 'a.json': strToU8(CLEAN.json), 'b.css': strToU8(CLEAN.css) }),
  ];

  test('from damaged bytes', () => {
    const change = fc.tuple(fc.noBias(fc.nat()), fc.nat(3), fc.uint8Array({ maxLength: 3 }));
    const damage = (bytes, [place, cut, added]) => {
      const at = place % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)]);
    };
    fc.assert(
      fc.property(fc.constantFrom(...originals), fc.array(change, { maxLength: 4 }), (bytes, all) =>
        expectClear(all.reduce(damage, bytes)),
      ),
      seeded(RUNS),
    );
  });

  test('from JSON in every wrong shape', () => {
    const key = fc.constantFrom(
      ...`a b 0 $value $type value type $ref $extends $extensions $root $themes $metadata colorSpace
      components alpha hex r g mode studio.tokens modify space color selectedTokenSets tokenSetOrder
      resolutionOrder contexts sources sets schemes light primary seed coreColors extendedColors name
      cssVars tonewright settings app.tonewright meta variables variableCollections valuesByMode
      __proto__ toString`.split(/\s+/),
    );
    const leaf = fc.constantFrom(
      ...'#f00 {a} {a.b} #/a #/b/$value # $a color srgb lch mix enabled rgba({a},1)'.split(' '),
      '',
      0,
      1,
      -1,
      1e300,
      null,
      true,
    );
    const { tree } = fc.letrec((tie) => ({
      node: fc.oneof({ maxDepth: 5 }, leaf, tie('tree'), fc.array(tie('node'), { maxLength: 3 })),
      tree: fc.dictionary(key, tie('node'), { minKeys: 1, maxKeys: 7 }),
    }));
    fc.assert(fc.property(tree, expectClear), seeded(RUNS * 2));
  });

  test('from scraps of CSS and lists', () => {
    const scrap = fc.constantFrom(
      ...`{ } ; : , ( ) " \\ /* */ @media :root .dark --a --b --a: var(--a) var( light-dark( #f00 rgb(
      0 50% red tonewright: v=1 --md-sys-color-primary: 0xff112233 --radius: --font-sans:`.split(
        /\s+/,
      ),
      ' ',
      '\n',
    );
    fc.assert(
      fc.property(fc.array(scrap, { maxLength: 25, size: 'max' }), fc.boolean(), (scraps, isRule) =>
        expectClear(isRule ? `a{--c:red;--b:${scraps.join('')}}` : scraps.join('')),
      ),
      seeded(RUNS * 2),
    );
  });
});
