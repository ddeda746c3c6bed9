import { compileString } from 'sass';
import { expect, test } from 'vitest';
import { buildTheme } from '../engine/build.ts';
import { componentVariables, cssFontStack, layoutVariables } from './css-variables.ts';

const layoutOf = (settings) => Object.fromEntries(layoutVariables(buildTheme(settings)));

/** Token values from Google's own web components. */
function materialTokens(module) {
  const { css } = compileString(
    `@use '@material/web/tokens/versions/v0_192/md-sys-${module}' as tokens;
     a { @each $name, $value in tokens.values() { --md-sys-${module}-#{$name}: #{$value}; } }`,
    { loadPaths: ['e2e/node_modules'], quietDeps: true },
  );
  return Object.fromEntries([...css.matchAll(/(--[\w-]+): (.*);/g)].map((match) => match.slice(1)));
}

test.each([
  ['shape', /^--md-sys-shape/, 7],
  ['typescale', /-(?:size|line-height|tracking|weight)$/, 60],
])('the default %s is Material’s', (module, pattern, count) => {
  const material = materialTokens(module);
  const own = Object.entries(layoutOf({})).filter(([name]) => pattern.test(name));
  expect(own).toHaveLength(count);
  for (const [name, value] of own) {
    expect(Number.parseFloat(value), name).toBeCloseTo(Number.parseFloat(material[name]), 3);
  }
});

test('one radius drives every corner that is not set by itself', () => {
  expect(layoutOf({ radius: 6, radii: { card: 0 } })).toMatchObject({
    '--md-sys-shape-corner-medium': '6px',
    '--md-sys-shape-corner-extra-large': '14px',
    '--md-comp-button-shape': '10px',
    '--md-comp-card-shape': '0px',
  });
});

test('the size factor scales sizes and line heights alike', () => {
  expect(layoutOf({ typeScale: 1.5 })).toMatchObject({
    '--md-sys-typescale-body-large-size': '1.5rem',
    '--md-sys-typescale-body-large-line-height': '2.25rem',
  });
});

test('a component’s accent brings its matching text colours', () => {
  const theme = buildTheme({ appBar: 'primary', components: { button: 'tertiary' } });
  expect(Object.fromEntries(componentVariables(theme))).toMatchObject({
    '--md-comp-app-bar-on-color': 'var(--md-sys-color-on-primary)',
    '--md-comp-button-color': 'var(--md-sys-color-tertiary)',
    '--md-comp-button-on-color': 'var(--md-sys-color-on-tertiary)',
    '--md-comp-button-text': 'var(--md-sys-color-tertiary-text)',
  });
});

test('a family’s name cannot end its string', () => {
  expect(cssFontStack(['a";}', 'serif'])).toBe(String.raw`"a\22 \3b \7d ", serif`);
});
