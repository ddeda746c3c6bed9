import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { declarations, hexOf } from '../../../testing/export-readers.ts';
import {
  awkwardTheme,
  mainFile,
  richTheme,
  wideTheme,
  yellowTheme,
} from '../../../testing/export-themes.ts';
import { readTheme } from '../../import/read-theme.ts';

describe.each(['css', 'tailwind', 'shadcn'])('%s', (format) => {
  const css = mainFile(
    awkwardTheme,
    format,
    format === 'shadcn' ? {} : { palettes: true, steps: true },
  );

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

const firstRule = (options) =>
  declarations(postcss.parse(mainFile(yellowTheme, 'css', options)).nodes[1]);

test('steps come by option: the ninth is the brand, and a twin over the page is its step', () => {
  expect([...firstRule().keys()].filter((name) => name.includes('-step-'))).toEqual([]);
  const values = firstRule({ steps: true, prefix: 'x' });
  expect(values.get('--x-ref-step-primary-9')).toBe('#ffcd17');
  // Seven colours and the greys have twelve steps and twelve twins each.
  expect([...values.keys()].filter((name) => name.includes('-step-'))).toHaveLength(8 * 24);
  const bytes = (name) => [...Buffer.from(values.get(`--x-ref-step-${name}`).slice(1), 'hex')];
  const [alpha, ...twin] = bytes('neutral-a4').toReversed();
  for (const [index, channel] of twin.toReversed().entries()) {
    expect(
      Math.abs(255 + ((channel - 255) * alpha) / 255 - bytes('neutral-4')[index]),
    ).toBeLessThan(1);
  }
});

test.each([{}, { lightDark: true }, { materialWeb: true }])(
  'CSS with %j defines every variable that it uses',
  (options) => {
    const css = mainFile(yellowTheme, 'css', options);
    const used = [...css.matchAll(/var\((--[\w-]+)/g)].map(([, name]) => name);
    expect(used).toContain('--md-sys-elevation-key-color');
    expect(used.filter((name) => !css.includes(`${name}: `))).toEqual([]);
  },
);
