import { expect, test } from '@playwright/test';
import { unzipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildTheme, EXPORT_FORMATS, exportTheme } from '../dist/lib/index.js';

const run = (...args) => spawnSync(process.execPath, ['dist/lib/cli.js', 'export', ...args]);
const theme = buildTheme({ primary: '#6750a4' });

test('the command prints the main file, with flags as options, and binary too', () => {
  const css = run(
    '6750a4',
    ...'--format css --prefix x --light-dark --no-contrast-levels'.split(' '),
  );
  const options = { prefix: 'x', lightDark: true, contrastLevels: false };
  expect([css.status, String(css.stderr)]).toEqual([0, '']);
  expect(String(css.stdout)).toBe(exportTheme(theme, 'css', options)[0].content);
  const ase = run('6750a4', '--format', 'ase').stdout;
  expect(ase.equals(exportTheme(theme, 'ase')[0].content)).toBe(true);
});

test('the command writes all formats to a folder or a zip', () => {
  const [folder, zip] = ['out', 'out.zip'].map((name) => test.info().outputPath(name));
  const args = ['6750a4', '--format', 'all', '--notation', 'rgb', '--out'];
  expect([run(...args, folder).status, run(...args, zip).status]).toEqual([0, 0]);
  expect(readdirSync(folder)).toHaveLength(EXPORT_FORMATS.length + 2);
  expect(readFileSync(join(folder, 'scss/_theme.scss'), 'utf8')).toContain('rgb(101 85 143)');
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(zip)))) {
    expect(readFileSync(join(folder, name)).equals(bytes), name).toBe(true);
  }
});

test('the command warns of failing contrast apart from its output', () => {
  const { status, stdout, stderr } = run('guard=0&lightPins=primary:ffa', '--format', 'dtcg');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).light.color.primary.$value.hex).toBe('#ffffaa');
  expect(String(stderr)).toContain('failing contrast pairs');
});

test('the command names what is wrong', () => {
  for (const [args, cause] of [
    ['red', 'Choose a format with --format'],
    ['red --format pdf', 'no format “pdf”'],
    ['red --format all', 'add --out'],
    ['red --format gpl --light-dark', 'no option “--light-dark”. It takes --contrast-levels'],
    ['red --format dtcg --color-space cmyk', '--color-space must be one of'],
    ['red --format css --out package.json', 'Could not write package.json'],
  ]) {
    const { status, stdout, stderr } = run(...args.split(' '));
    expect([status, String(stdout)]).toEqual([2, '']);
    expect(String(stderr)).toContain(cause);
  }
});
