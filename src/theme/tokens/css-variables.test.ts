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
  ['state', /^--md-sys-state/, 4],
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

test('even corners give a button and a field the same, and still follow the radius', () => {
  expect(layoutOf({ corners: 'even', radius: 9 })).toMatchObject({
    '--md-comp-button-shape': '6px',
    '--md-comp-field-shape': '6px',
    '--md-comp-card-shape': '9px',
  });
});

test('spacing follows its base, and the states their strength', () => {
  expect(layoutOf({ spacing: 5, stateStrength: 1.5, borderWidth: 1.5 })).toMatchObject({
    '--md-sys-spacing-1': '0.3125rem',
    '--md-sys-spacing-16': '5rem',
    '--md-sys-state-hover-state-layer-opacity': '0.12',
    '--md-sys-border-width': '1.5px',
  });
});

test('headings and body text each have their own weight and letter spacing', () => {
  expect(layoutOf({ headingWeight: 700, headingTracking: -2 })).toMatchObject({
    '--md-sys-typescale-headline-large-weight': '700',
    '--md-sys-typescale-headline-large-tracking': '-0.04rem',
    '--md-sys-typescale-body-large-weight': '400',
    '--md-sys-typescale-body-large-tracking': '0.0313rem',
  });
  expect(layoutOf({ bodyTracking: 'normal' })).toMatchObject({
    '--md-sys-typescale-display-large-tracking': '-0.0156rem',
    '--md-sys-typescale-body-large-tracking': '0rem',
  });
});

test('a weight between the hundreds is refused', () => {
  expect(() => buildTheme({ headingWeight: 650 })).toThrow(/must be 300, 400/);
});

test('a missing monospace family falls back to another monospace', () => {
  expect(layoutOf({ monoFont: 'Berkeley Mono' })['--md-ref-typeface-mono']).toMatch(
    /^"Berkeley Mono", .*, monospace$/,
  );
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
