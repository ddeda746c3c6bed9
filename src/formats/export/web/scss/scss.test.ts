import postcss from 'postcss';
import { expect, test } from 'vitest';
import { compileScss, declarations } from '../../../../testing/export-readers.ts';
import { mainFile, richTheme, wideTheme, yellowTheme } from '../../../../testing/export-themes.ts';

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

test('has the steps, shadows, spacing, states and the monospace family', () => {
  const css = compileScss(
    mainFile(yellowTheme, 'scss', { steps: true }),
    `@use "sass:map";
    a {
      color: theme.step("primary", 9);
      box-shadow: theme.shadow("level1", "dark");
      padding: map.get(theme.$spacing, "2");
      opacity: map.get(theme.$state-opacities, "hover");
      border-width: theme.$border-width;
      font-family: theme.$font-mono;
    }`,
  );
  expect(Object.fromEntries(declarations(postcss.parse(css).first))).toEqual({
    color: '#ffcd17',
    'box-shadow': expect.stringMatching(
      /^0 1px 1px 0 rgba\(0, 0, 0, [\d.]+\), inset 0 1px 0 0 rgba\(255/,
    ),
    padding: '0.625rem',
    opacity: '0.12',
    'border-width': '2px',
    'font-family': expect.stringMatching(/^"Fira Code", /),
  });
});
