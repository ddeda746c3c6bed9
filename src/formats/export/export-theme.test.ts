import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { awkwardTheme, mainFile, richTheme } from '../../testing/export-themes.ts';
import { exportEverything, zipFiles } from './bundle.ts';
import { EXPORT_FORMATS, FORMATS } from './catalog.ts';
import { exportTheme } from './export-theme.ts';

test('the formats keep their public names', () => {
  const released =
    'android ase compose css dtcg figma flutter gpl material-json scss shadcn svg tailwind tokens-studio xcode';
  expect(EXPORT_FORMATS).toEqual(expect.arrayContaining(released.split(' ')));
});

test.each([
  ['pdf', {}, /no format “pdf”.*css, tailwind/],
  ['constructor', {}, /no format “constructor”/],
  [undefined, {}, /no format “undefined”/],
  ['css', null, /options must be an object/],
  ['css', { colour: 'hex' }, /css format has no option “colour”. It takes notation, prefix/],
  ['xcode', { notation: 'hex' }, /no option “notation”. It takes none/],
  ['css', { notation: 'hsl' }, /notation must be one of hex, rgb, oklch, but is “hsl”/],
  ['css', { palettes: 'yes' }, /palettes must be true or false/],
  ['css', { prefix: '' }, /prefix must start with a letter/],
  ['css', { prefix: 'a;b' }, /prefix must start with a letter/],
  ['css', { prefix: 'a'.repeat(201) }, /200 characters at most/],
  ['css', { selector: '' }, /selector must be one plain selector/],
  ['css', { selector: 'a{}b' }, /selector must be one plain selector/],
  ['css', { selector: '.a, .b' }, /selector must be one plain selector/],
  ['css', { selector: '[a="</style>"]' }, /selector must be one plain selector/],
  ['compose', { packageName: 'com..app' }, /packageName must be words/],
])('%s with %j is refused with the cause', (format, options, message) => {
  expect(() => exportTheme(richTheme, format, options)).toThrow(message);
});

test('settings in place of a theme are refused with advice', () => {
  expect(() => exportTheme(richTheme.settings, 'css')).toThrow(/pass the settings to buildTheme/);
});

test('an option left undefined takes its default', () => {
  expect(mainFile(richTheme, 'css', { prefix: undefined })).toBe(mainFile(richTheme, 'css'));
});

const offered = EXPORT_FORMATS.flatMap((format) =>
  Object.keys(FORMATS[format].options).map((name) => [name, format]),
);

test.each(offered)('the option %s changes %s', (name, format) => {
  const { kind, choices, initial } = FORMATS[format].options[name];
  const other = kind === 'flag' ? !initial : (choices?.findLast((c) => c !== initial) ?? 'other');
  expect(exportTheme(richTheme, format, { [name]: other })).not.toEqual(
    exportTheme(richTheme, format),
  );
});

test('an option’s name means the same in every format, since the command has one flag for it', () => {
  const meaning = ([name, format]) => {
    const { kind, choices } = FORMATS[format].options[name];
    return [name, kind, choices].join(' ');
  };
  expect(new Set(offered.map(meaning)).size).toBe(new Set(offered.map(([name]) => name)).size);
});

test('whatever the names, every path is distinct and stays in its folder', () => {
  const files = exportEverything(awkwardTheme, () => undefined);
  const paths = files.map(({ name }) => name);
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(paths.length);
  for (const path of paths) expect(path).toMatch(/^(?:\w[\w.-]*\/)*[\p{L}_][\p{L}\d._-]*$/u);
  expect(Object.keys(unzipSync(zipFiles(files)))).toEqual(paths);
});
