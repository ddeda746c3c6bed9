import { parse } from '@babel/parser';
import fc from 'fast-check';
import postcss from 'postcss';
import { compileString } from 'sass';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../../testing/arbitraries.ts';
import { awkwardTheme, mainFile } from '../../../testing/export-themes.ts';
import { BRANDS, brandTheme, keptTheme } from '../../../testing/library-themes.ts';
import { buildTheme } from '../../../theme/engine/build.ts';
import { exportTheme } from '../export-theme.ts';
import { LIBRARY_FORMATS } from './index.ts';
import { LIBRARIES } from './tables.ts';

const FORMATS = Object.keys(LIBRARY_FORMATS);
const theme = brandTheme(BRANDS.yellow);

/** A file's structure, with all its values left out. */
function outline({ name, content }) {
  if (name.endsWith('css')) {
    const nodes = [];
    postcss
      .parse(content.replace(/^\/\/.*/gm, ''))
      .walk((node) => void nodes.push(node.prop ?? node.selector ?? node.name));
    return nodes;
  }
  const source = name.endsWith('.json')
    ? `(${JSON.stringify({ ...JSON.parse(content), meta: 0, $extensions: 0 })})`
    : content;
  const { tokens } = parse(source, { sourceType: 'module', plugins: ['typescript'], tokens: true });
  return tokens.map(({ type }) => type.label);
}

describe('a theme’s name and fonts stay text', () => {
  const { name, headingFont: font } = awkwardTheme.settings;
  const [hostile, plain] = [
    { name, headingFont: font, bodyFont: `#{${font}}`, monoFont: font },
    { name: 'a', headingFont: 'a', bodyFont: 'a', monoFont: 'a' },
  ].map((texts) => buildTheme({ ...awkwardTheme.settings, ...texts }));

  test.each([...FORMATS.map((format) => [format, {}]), ['shadcn', { tailwindVersion: '3' }]])(
    'in %s %j',
    (format, options) => {
      const files = exportTheme(hostile, format, options);
      expect(files.map(outline)).toEqual(exportTheme(plain, format, options).map(outline));
      const code = files.filter((file) => !file.name.endsWith('.json'));
      for (const { content } of code) expect(content).not.toMatch(/<\/style|#\{/);
    },
  );
});

test.each(FORMATS)('%s takes the theme’s shape, fonts and shadows', (format) => {
  const withoutSettings = (change) =>
    mainFile(brandTheme(BRANDS.yellow, change), format).replace(/.*tonewright: .*/, '');
  const usual = withoutSettings({});
  for (const change of [
    { radius: 3 },
    { bodyFont: 'Nunito' },
    { headingFont: 'Fraunces' },
    { headingWeight: 800 },
    { shadows: 'crisp' },
  ]) {
    expect(withoutSettings(change), Object.keys(change)[0]).not.toBe(usual);
  }
});

test.each(['bootstrap', 'daisyui', 'shadcn', 'angular-material'])(
  '%s declares every variable of its own that it reads',
  (format) => {
    const css = mainFile(brandTheme('#ffffff'), format);
    const read = new Set(css.match(/(?<=var\()--[\w-]+(?=\))/g));
    expect([...read].filter((name) => !css.includes(`${name}:`))).toEqual(
      format === 'bootstrap' ? ['--bs-focus-ring-width'] : [],
    );
  },
);

describe.each([
  ['shadcn', '--'],
  ['daisyui', '--color-'],
  ['bootstrap', '--bs-'],
])('kept slots of %s', (library, prefix) => {
  const byte = fc.integer({ min: 0, max: 255 });
  const color = fc.oneof(
    fc.tuple(byte, byte, byte).map((bytes) => `#${Buffer.from(bytes).toString('hex')}`),
    fc.tuple(byte, byte).map(([hue, alpha]) => `oklch(0.7 0.3 ${hue} / ${alpha % 100}%)`),
    byte.map((hue) => `hsl(${hue} 47.4% 11.2%)`),
  );
  const names = LIBRARIES[library].slots(theme, theme.schemes.light).map(({ name }) => name);
  // A variable that daisyUI lacks is kept under its whole name.
  const stray = `${library === 'daisyui' ? 'color-' : ''}no-role-of-ours`;
  const slots = fc.dictionary(fc.constantFrom(...names, stray), color, {
    minKeys: 12,
    maxKeys: 30,
  });

  /** The light rule and the dark rule are the first two that hold the page's colour. */
  function modeRules(css) {
    const rules = [];
    postcss.parse(css).walkDecls(prefix + LIBRARIES[library].page, ({ parent }) => {
      rules.push(Object.fromEntries(parent.nodes.map(({ prop, value }) => [prop, value])));
    });
    return rules;
  }
  const named = (table, start = prefix) =>
    Object.fromEntries(
      Object.entries(table).map(([slot, value]) => [start + slot.replace(/^color-/, ''), value]),
    );

  test('come back as they were written', () => {
    fc.assert(
      fc.property(slots, slots, (light, dark) => {
        expect(modeRules(mainFile(keptTheme(library, { light, dark }), library))).toMatchObject([
          named(light),
          named(dark),
        ]);
      }),
      seeded(5),
    );
  });

  test('include lengths and fonts', () => {
    const light = { 'radius-box': '0.3rem', 'font-serif': '"Source Serif 4", serif' };
    const [rule] = modeRules(mainFile(keptTheme(library, { light }), library));
    expect(rule).toMatchObject(named(light, prefix.replace('color-', '')));
  });
});

test('a kept daisyUI theme keeps its name, and the other mode never takes the same one', () => {
  const namesOf = (modes) =>
    mainFile(keptTheme('daisyui', modes), 'daisyui').match(/(?<= name: ").*(?=")/g);
  expect(namesOf({ light: { name: 'acme' } })).toEqual(['acme', 'dark']);
  expect(namesOf({ light: { name: 'dark' } })).toEqual(['dark', 'dark-dark']);
});

test('Bootstrap’s Sass variables take kept lengths, as its CSS variables do', () => {
  const light = {
    'border-radius-lg': '2rem',
    'border-width': '3px',
    'body-font-size': 'var(--size)',
  };
  const [, { content }] = exportTheme(keptTheme('bootstrap', { light }), 'bootstrap');
  expect(content).toContain('$border-radius-lg: 2rem;');
  expect(content).toContain('$border-width: 3px;');
  expect(content).toContain('$font-size-base: 1rem;');
});

test('Bootstrap compiles with kept lengths in any unit', () => {
  const light = {
    'body-font-size': '15px',
    'border-width': '0.125rem',
    'border-radius-sm': 'var(--bs-border-radius)',
    'border-radius-lg': 'calc(1rem + 2px)',
  };
  const [, { content }] = exportTheme(keptTheme('bootstrap', { light }), 'bootstrap');
  const { css } = compileString(content, { loadPaths: ['node_modules'], logger: { warn() {} } });
  expect(css).toContain('--bs-body-font-size: 0.9375rem;');
  expect(css).toContain('--bs-border-width: 2px;');
});
