import postcss from 'postcss';
import tailwind3 from 'tailwindcss-3';
import { expect, test } from 'vitest';
import { declarations, hexOf } from '../../../../testing/export-readers.ts';
import { tailwind } from '../../../../testing/export-tailwind.ts';
import {
  awkwardTheme,
  mainFile,
  richTheme,
  yellowTheme,
} from '../../../../testing/export-themes.ts';
import { exportTheme } from '../../export-theme.ts';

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

test('makes utilities of the tokens, and `text-` takes the readable companion', async () => {
  const names = 'text-primary bg-primary-9 bg-neutral-a3 border p-2 font-mono bg-primary/hover';
  const style = await tailwind(
    mainFile(yellowTheme, 'tailwind', { steps: true }),
    names.split(' '),
  );
  expect(style('.text-primary').color).toBe('var(--md-sys-color-primary-text)');
  expect(style('.bg-primary-9')['background-color']).toBe('var(--md-ref-step-primary-9)');
  expect(style('.bg-neutral-a3')['background-color']).toBe('var(--md-ref-step-neutral-a3)');
  expect(style('.border')['border-width']).toBe('2px');
  expect(style(/hover$/)['background-color']).toContain('var(--opacity-hover)');
  expect(style(':root, :host')).toMatchObject({
    '--spacing': '0.3125rem',
    '--opacity-hover': '12%',
    '--font-mono': expect.stringMatching(/^"Fira Code", .*monospace$/),
  });
});

test('a shadow can be recoloured, all but its highlight', async () => {
  const style = await tailwind(mainFile(yellowTheme, 'tailwind'), ['shadow-level1', 'shadow-xs']);
  expect(style('.shadow-level1')['--tw-shadow']).toBe(
    '0 1px 1px 0 var(--tw-shadow-color, var(--md-sys-elevation-key-color)), var(--md-sys-elevation-highlight)',
  );
  expect(style('.shadow-xs')).toEqual(style('.shadow-level1'));
});

test('Tailwind’s own shadow sizes stay until the theme chooses shadows', () => {
  expect(mainFile(richTheme, 'tailwind')).not.toContain('--shadow-md');
});

async function version3(theme, classes, options) {
  const [css, script] = exportTheme(theme, 'tailwind', { tailwindVersion: '3', ...options });
  const module = {};
  new Function('module', script.content)(module);
  const config = { presets: [module.exports], content: [{ raw: classes }] };
  const { root } = await postcss(tailwind3(config)).process(
    `@tailwind utilities;\n${css.content}`,
    { from: undefined },
  );
  const rules = [];
  root.walkRules((rule) => void rules.push(rule));
  return {
    root,
    style: (start) =>
      Object.fromEntries(declarations(rules.find(({ selector }) => selector.startsWith(start)))),
  };
}

test('version 3 makes the same utilities from the preset', async () => {
  const classes =
    'bg-primary/50 text-primary rounded-card shadow-level1 p-2 border text-title-large dark:underline bg-red-500';
  const { root, style } = await version3(yellowTheme, classes);
  expect(style('.bg-primary')['background-color']).toBe(
    'color-mix(in srgb, var(--md-sys-color-primary) calc(0.5 * 100%), transparent)',
  );
  expect(style('.text-primary').color).toContain('var(--md-sys-color-primary-text)');
  expect(style('.shadow-level1')['--tw-shadow-colored']).toBe(
    '0 1px 1px 0 var(--tw-shadow-color), var(--md-sys-elevation-highlight)',
  );
  expect({
    ...style('.rounded-card'),
    ...style('.p-2'),
    ...style('.border'),
    ...style('.text-title'),
  }).toMatchObject({
    'border-radius': '12px',
    padding: '0.625rem',
    'border-width': '2px',
    'font-weight': '700',
  });
  expect(style('.bg-red-500')['background-color']).toContain('239 68 68');
  expect(String(root)).toMatch(/prefers-color-scheme: dark\) \{\s+\.dark\\:underline/);
  expect(String(root)).not.toMatch(/@theme|@custom-variant/);
});

test('in version 3 a font’s name stays one string', async () => {
  const { style } = await version3(awkwardTheme, 'font-heading');
  expect(style('.font-heading')['font-family']).toMatch(/^"a\\2e b\\7b c[^"<]*", system-ui/);
});
