import postcss from 'postcss';
import { compile } from 'tailwindcss';
import { describe, expect, test } from 'vitest';
import { compileScss, declarations, hexOf } from '../../../testing/export-readers.ts';
import { tailwind } from '../../../testing/export-tailwind.ts';
import { awkwardTheme, mainFile, richTheme, wideTheme } from '../../../testing/export-themes.ts';
import { readTheme } from '../../import/read-theme.ts';

describe.each(['css', 'tailwind', 'shadcn'])('%s', (format) => {
  const css = mainFile(awkwardTheme, format, format === 'shadcn' ? {} : { palettes: true });

  test('no name ends a comment or a style element, and the settings read back', () => {
    const comments = postcss.parse(css).nodes.filter(({ type }) => type === 'comment');
    expect(comments).toHaveLength(1);
    expect(readTheme(comments[0].text.replace('! tonewright: ', ''))).toEqual(
      awkwardTheme.settings,
    );
    expect(css).not.toContain('<');
  });

  test('no variable is declared twice in a rule', () => {
    const twice = [];
    postcss.parse(css).walkDecls((declaration) => {
      const first = declaration.parent.nodes.find(({ prop }) => prop === declaration.prop);
      if (first !== declaration) twice.push(declaration.prop);
    });
    expect(twice).toEqual([]);
  });
});

test('OKLCH has digits enough to return to a dark hex', () => {
  const [, rule] = postcss.parse(mainFile(richTheme, 'css', { notation: 'oklch' })).nodes;
  expect(hexOf(declarations(rule).get('--md-sys-color-tertiary'))).toBe('#1a1823');
});

test('P3 values stand only behind their media query', () => {
  const parents = new Set();
  postcss.parse(mainFile(wideTheme, 'css', { palettes: true })).walkDecls(({ value, parent }) => {
    if (value.includes('display-p3')) parents.add(parent.parent.params);
  });
  expect([...parents]).toEqual(['(color-gamut: p3)']);
});

describe('Tailwind', () => {
  test('makes utilities of roles, steps, radii and type', async () => {
    const names =
      'bg-primary text-on-brand bg-button-color rounded-button text-title-large font-heading';
    const steps = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950];
    const style = await tailwind(mainFile(richTheme, 'tailwind'), [
      ...names.split(' '),
      ...steps.map((step) => `bg-primary-${step}`),
    ]);
    expect(style('.bg-primary')).toEqual({ 'background-color': 'var(--md-sys-color-primary)' });
    expect(style('.text-on-brand')).toEqual({ color: 'var(--md-sys-color-on-brand)' });
    expect(style('.bg-button-color')['background-color']).toBe('var(--md-comp-button-color)');
    const root = style(':root, :host');
    expect(root).toMatchObject({
      '--radius-button': '3px',
      '--text-title-large': '1.375rem',
      '--font-heading': expect.stringMatching(/^"Fraunces", /),
    });
    expect(steps.map((step) => hexOf(root[`--color-primary-${step}`]))).toContain('#65558f');
  });

  test('switches `dark:` by the attribute and by the system', async () => {
    const compiler = await compile(`${mainFile(richTheme, 'tailwind')}\n@tailwind utilities;`);
    const [, utility] = compiler.build(['dark:underline']).split(/(?=\.dark\\:underline)(.*)/s);
    expect(utility).toMatch(
      /data-theme="dark"[^]+underline[^]+prefers-color-scheme: dark[^]+underline/,
    );
  });

  test('keeps a colour and a step of one name apart', async () => {
    const names = ['primary-500', 'scale-primary-500', 'chart-1', 'scale-chart-1'];
    const style = await tailwind(
      mainFile(awkwardTheme, 'tailwind'),
      [...names, 'gradient'].map((name) => `bg-${name}`),
    );
    expect(names.map((name) => style(`.bg-${name}`)['background-color'])).toEqual([
      'var(--md-sys-color-primary-500)',
      'var(--color-scale-primary-500)',
      'var(--md-sys-color-chart-1)',
      'var(--color-scale-chart-1)',
    ]);
    expect(style('.bg-gradient')['background-image']).toContain('--background-image-gradient');
  });
});

describe('Sass', () => {
  test('compiles the variables, maps, function and mixins', () => {
    const css = compileScss(
      mainFile(richTheme, 'scss'),
      `@use "sass:map";
      a {
        color: theme.$light-primary;
        fill: theme.role("primary", "dark");
        stroke: map.get(theme.$palettes, "primary", "90");
        border-radius: map.get(theme.$radii, "button");
        @include theme.text("headline-large");
      }`,
    );
    expect(Object.fromEntries(declarations(postcss.parse(css).first))).toMatchObject({
      color: '#65558f',
      fill: '#cfbdfe',
      stroke: '#e9ddff',
      'border-radius': '3px',
      'font-size': '2rem',
      'font-family': expect.stringMatching(/^"Fraunces", /),
    });
  });

  test('names a role that is not there', () => {
    expect(() => compileScss(mainFile(richTheme, 'scss'), 'a { b: theme.role("nope") }')).toThrow(
      /no role nope/,
    );
  });

  test('puts P3 behind a media query', () => {
    expect(compileScss(mainFile(wideTheme, 'scss'), 'a { @include theme.variables; }')).toMatch(
      /@media \(color-gamut: p3\) \{\s+a \{\s+--md-sys-color-[\w-]+: color\(display-p3/,
    );
  });
});
