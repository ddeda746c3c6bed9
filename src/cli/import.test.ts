import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { writeLink } from '../theme/settings/link.ts';
import { newSettings } from '../theme/settings/schema.ts';
import { importCommand } from './import.ts';
import { themeArgument } from './theme-argument.ts';

const folder = mkdtempSync(join(tmpdir(), 'tonewright-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function run(...args) {
  const [out, errors] = ['log', 'error'].map((m) => vi.spyOn(console, m).mockReturnValue());
  for (const spy of [out, errors]) spy.mockClear();
  const code = importCommand.run(args);
  return { code, json: JSON.parse(out.mock.calls[0][0]), errors: errors.mock.calls.flat() };
}

test('import prints a link, the colours and what was skipped', () => {
  const css = saved('a.css', ':root { --brand: #FF5A1F; --veil: #00000080; --gap: 4px }');
  expect(run(css)).toEqual({
    code: 0,
    json: {
      link: `#${writeLink({ ...newSettings(), primary: '#ff5a1f', exact: true })}`,
      seeds: { primary: { from: 'brand', guess: false } },
      themes: [],
      colors: [
        { name: 'brand', hex: '#ff5a1f', value: '#ff5a1f' },
        { name: 'veil', hex: '#000000', value: '#00000080' },
      ],
      skipped: [{ name: 'gap', reason: 'It is not a colour.' }],
    },
    errors: [expect.stringContaining('Transparency was found in 1 colour')],
  });
});

test('import calls a guess a guess', () => {
  const { json, errors } = run(saved('list.txt', 'Ocean #0b6e99\nSand #fdf6e3'));
  expect(json.seeds).toEqual({ primary: { from: 'Ocean', guess: true } });
  expect(errors).toEqual([expect.stringContaining('the primary is a guess: “Ocean”')]);
});

test('import names the themes in a file, and --theme chooses one', () => {
  const css = saved('two.css', ':root { --primary: #0b6e99 } .party { --primary: #ff00c8 }');
  expect(run(css).json).toMatchObject({
    themes: ['Default', 'party'],
    link: expect.stringContaining('primary=0b6e99'),
  });
  expect(run(css, '--theme', 'Party').json.link).toContain('primary=ff00c8');
  expect(() => run(css, '--theme', 'work')).toThrow('The files have: Default, party.');
});

test('import keeps a library’s theme whole, unless told --brand-only', () => {
  const css = saved(
    'daisy.css',
    ':root { --color-primary: #0b6e99; --color-base-100: #fdf6e3; --color-base-content: #222 }',
  );
  expect(run(css).json.link).toMatch(/lightPage=fdf6e3.*kept=daisyui/);
  expect(run(css, '--brand-only').json.link).not.toMatch(/lightPage|kept|Pins/);
});

test('import exits with 1 if one of several files is broken', () => {
  const { code, json, errors } = run(saved('good.txt', '#123456'), saved('bad.json', '{\n]'));
  expect([code, json.colors.length]).toEqual([1, 1]);
  expect(errors).toEqual([expect.stringContaining('bad.json: The JSON is broken at line 2')]);
});

test('import names a missing file, and a folder', () => {
  expect(() => run(join(folder, 'gone.css'))).toThrow(/no such file: .*gone\.css/);
  expect(() => run(folder)).toThrow('is a folder');
  expect(() => run()).toThrow('at least one file');
});

test('<theme> may be a file in UTF-16, or one that holds a link or a colour', () => {
  const text = '\ufeff{"tonewright":1,"settings":{"name":"Größe"}}\r\n';
  expect(themeArgument([saved('theme', Buffer.from(text, 'utf16le'))]).name).toBe('Größe');
  expect(themeArgument([saved('link', '#v=1&radius=4\n')]).radius).toBe(4);
  expect(themeArgument([saved('color', 'teal\n')]).primary).toBe('teal');
});

test('<theme> tells a mistyped path from a mistyped colour', () => {
  expect(() => themeArgument(['brand.json'])).toThrow('no such file: brand.json');
  expect(() => themeArgument(['themes/brand'])).toThrow('no such file');
  expect(() => themeArgument(['rgb(0 0 / 1)'])).toThrow('is not a colour');
  expect(themeArgument(['https://example.com/a.html#primary=ff0000']).primary).toBe('#ff0000');
});
