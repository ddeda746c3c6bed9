import { describe, expect, test } from 'vitest';
import { colorToken as color, importNamed, importOne } from '../../../../testing/importing.ts';

const srgb = (components, rest) => ({ colorSpace: 'srgb', components, ...rest });

describe('DTCG', () => {
  // CSS Color 4's example of one colour in several spaces.
  test.each([
    ['srgb', [0.4627, 0.3294, 0.8039]],
    ['lab', [44.36, 36.05, -58.99]],
    ['xyz-d50', [0.2005, 0.14089, 0.4472]],
    ['xyz-d65', [0.21661, 0.14602, 0.59452]],
  ])('reads %s', (colorSpace, components) => {
    expect(importOne({ a: color({ colorSpace, components }) }).hexes.a).toBe('#7654cd');
  });

  test('keeps alpha and wide colour in the value, and reads “none”', () => {
    const { values, hexes } = importOne({
      glass: color(srgb([1, 0, 0], { alpha: 0.5, hex: '#ff0000' })),
      wide: color({ colorSpace: 'display-p3', components: [0, 1, 0] }),
      grey: color({ colorSpace: 'hsl', components: ['none', 0, 20] }),
    });
    expect(values).toMatchObject({ glass: 'rgb(255 0 0 / 0.5)', wide: 'color(display-p3 0 1 0)' });
    expect(hexes.grey).toBe('#333333');
  });

  test('names each value that is wrong, and reads the rest', () => {
    const { hexes, reasons } = importOne({
      bytes: color(srgb([255, 0, 0])),
      short: color(srgb([1, 0])),
      space: color({ colorSpace: 'hsv', components: [0, 0, 0] }),
      stale: color(srgb([1, 0, 0], { hex: '#0000ff' })),
      weight: { $value: '700' },
      gap: { $type: 'dimension', $value: { value: 4, unit: 'px' } },
    });
    expect(hexes).toEqual({ stale: '#ff0000' });
    expect(reasons).toEqual({
      bytes: 'Components in srgb must be from 0 to 1.',
      short: expect.stringContaining('three components'),
      space: 'The colour space “hsv” is not known.',
      stale: expect.stringContaining('another colour than its components'),
      weight: 'It is not a colour.',
      gap: 'Its type is “dimension”, not a colour.',
    });
  });

  test('follows $ref to a token, a value and a part', () => {
    const { hexes } = importOne({
      'a/b': color(srgb([0.2, 0.4, 0.6])),
      whole: { $ref: '#/a~1b' },
      value: color({ $ref: '#/a~1b/$value' }),
      part: color(srgb([{ $ref: '#/whole/$value/components/2' }, 0, 0])),
    });
    expect(hexes).toMatchObject({ whole: '#336699', value: '#336699', part: '#990000' });
  });

  test('merges $extends deeply, also across files, with the group’s type', () => {
    const { hexes } = importNamed({
      one: {
        base: { $type: 'color', fill: { rest: { $value: '111' }, hover: { $value: '#222' } } },
      },
      two: { loud: { $extends: '{base}', fill: { hover: { $value: 'f00' } } } },
    });
    expect(hexes).toMatchObject({ 'loud.fill.rest': '#111111', 'loud.fill.hover': '#ff0000' });
  });

  test('names cycles and missing targets', () => {
    const { reasons } = importOne({
      fine: color('red'),
      a: color('{b}'),
      b: color('{a}'),
      lost: color('{no.such.token}'),
      g: { $extends: '{h}' },
      h: { $extends: '{g}' },
      outer: { inner: { $extends: '{outer}' } },
      orphan: { $extends: '{nobody}' },
    });
    expect(reasons).toMatchObject({
      a: 'The aliases are circular: a → b → a.',
      lost: expect.stringContaining('“no.such.token”, which is missing'),
      g: expect.stringContaining('circular'),
      'outer.inner.inner': expect.stringContaining('circular'),
      orphan: expect.stringContaining('“{nobody}”, which is missing'),
    });
  });

  test('resolves a chain of any length, and tokens named after parts of JavaScript', () => {
    const links = Array.from({ length: 20_000 }, (_, n) => `"t${n}":{"$value":"{t${n + 1}}"}`);
    const { hexes, colors } = importOne(
      `{${links},"t20000":{"$value":"{__proto__.constructor}"},"__proto__":{"constructor":{"$value":"#123456"}}}`,
    );
    expect(hexes.t0).toBe('#123456');
    expect(colors).toHaveLength(20_002);
  });

  test('resolves after merging, in each context of a resolver', () => {
    const { hexes, reasons } = importNamed({
      'my.resolver.json': {
        sets: { base: { sources: [{ $ref: 'core/base.json' }, { $ref: 'gone.json' }] } },
        modifiers: {
          theme: {
            default: 'light',
            contexts: { dark: [{ $ref: './dark.json' }], light: [{ ink: color('#000') }] },
          },
        },
        resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/theme' }],
      },
      'base.json': { blue: color('#00f'), text: color('{ink}') },
      'dark.json': { ink: color('#fff') },
    });
    expect(hexes).toEqual({
      blue: '#0000ff',
      'text (light)': '#000000',
      'ink (light)': '#000000',
      'text (dark)': '#ffffff',
      'ink (dark)': '#ffffff',
    });
    expect(Object.keys(reasons)).toEqual(['gone.json']);
  });

  test('reads the modes that older drafts keep in a token', () => {
    const page = color('#fff', { $extensions: { mode: { dark: '{ink}' } } });
    expect(importOne({ ink: color('#111'), page }).hexes['page (dark)']).toBe('#111111');
  });
});

describe('Tokens Studio', () => {
  const old = (value, rest) => ({ value, type: 'color', ...rest });

  test('reads rgba() of an alias and $ aliases, in sets with no themes', () => {
    const { values } = importOne({
      core: { red: old('#ff0000'), half: { value: '25% * 2', type: 'opacity' } },
      ui: { veil: old('rgba({red}, {half})'), alarm: old('$red') },
    });
    expect(values).toEqual({ red: '#ff0000', veil: 'rgb(255 0 0 / 0.5)', alarm: '#ff0000' });
  });

  // The results are those of Tokens Studio's own sd-transforms.
  test.each([
    ['#c14242', { type: 'darken', value: '0.2', space: 'srgb' }, '#9a3535'],
    ['#c14242', { type: 'darken', value: '0.2', space: 'hsl' }, '#9c3333'],
    ['#c14242', { type: 'darken', value: '0.2', space: 'lch' }, '#983735'],
    ['#c14242', { type: 'darken', value: '0.2', space: 'p3' }, '#9b3535'],
    ['#c14242', { type: 'lighten', value: '0.2', space: 'srgb' }, '#cd6868'],
    ['#fff', { type: 'mix', value: '0.5 + 6 * 0.04', color: '#4477dd', space: 'srgb' }, '#759ae6'],
  ])('modifies %s by %j', (base, modify, hex) => {
    const made = old('{base}', { $extensions: { 'studio.tokens': { modify } } });
    const { hexes } = importOne({ base: old(base), made, later: old('{made}') });
    expect([hexes.made, hexes.later]).toEqual([hex, hex]);
  });

  test('reads a folder, whose themes choose among its sets', () => {
    const theme = (name, brand) => ({
      name,
      selectedTokenSets: { [`brands/${brand}`]: 'source', ui: 'enabled' },
    });
    const { hexes } = importNamed({
      'x/$themes.json': [theme('Sun', 'a'), theme('Sea', 'b')],
      'x/$metadata.json': { tokenSetOrder: ['brands/a', 'brands/b', 'ui'] },
      'x/brands/a.json': { main: old('#fc0') },
      'x/brands/b.json': { main: old('#06c') },
      'x/ui.json': { button: old('{main}') },
    });
    expect(hexes).toMatchObject({ 'button (Sun)': '#ffcc00', 'button (Sea)': '#0066cc' });
  });
});

test('Style Dictionary, and plain JSON', () => {
  const classic = { red: { value: '#f00' }, alert: { value: '{red.value}', comment: 'Loud' } };
  expect(importOne(classic).hexes).toEqual({ red: '#ff0000', alert: '#ff0000' });
  expect(importOne({ blue: { 500: '#00f' }, set: ['#111', '#222'] }).hexes).toEqual({
    'blue.500': '#0000ff',
    'set.0': '#111111',
    'set.1': '#222222',
  });
  expect(Object.values(importOne('["264653", "2a9d8f"]').hexes)).toEqual(['#264653', '#2a9d8f']);
});

test('Figma’s variables as its API gives them', () => {
  const modes = [
    { modeId: '1', name: 'Light' },
    { modeId: '2', name: 'Dark' },
  ];
  const variable = (name, valuesByMode) => ({
    name,
    variableCollectionId: 'c',
    resolvedType: 'COLOR',
    valuesByMode,
  });
  const { values } = importOne({
    meta: {
      variableCollections: { c: { name: 'Theme', modes } },
      variables: {
        v1: variable('Brand/Main', {
          1: { r: 1, g: 0, b: 0, a: 1 },
          2: { r: 0, g: 0, b: 1, a: 0.5 },
        }),
        v2: variable('Link', {
          1: { r: 0, g: 0, b: 0, a: 1 },
          2: { type: 'VARIABLE_ALIAS', id: 'v1' },
        }),
      },
    },
  });
  expect(values).toEqual({
    'Brand/Main (Light)': '#ff0000',
    'Link (Light)': '#000000',
    'Brand/Main (Dark)': 'rgb(0 0 255 / 0.5)',
    'Link (Dark)': 'rgb(0 0 255 / 0.5)',
  });
});

test('an item with no name does not cost the others theirs', () => {
  const list = [{ value: '#ff0044' }, { name: 'primary', value: '#0b6e99' }];
  expect(importOne(list).hexes).toEqual({ 0: '#ff0044', primary: '#0b6e99' });
});

test('an alias finds its target in another letter case', () => {
  const { hexes } = importOne({ brand: { 800: color('#0b6e99') }, link: color('{Brand.800}') });
  expect(hexes.link).toBe('#0b6e99');
});

const mode = (name, hex) => ({
  name,
  variables: [
    { name: 'blue/500', type: 'color', value: hex },
    {
      name: 'primary',
      type: 'color',
      isAlias: true,
      value: { collection: 'All', name: 'blue/500' },
    },
  ],
});
const tree = (hex) => ({ blue: color(hex), primary: color('{blue}') });

test.each(
  [
    { collections: [{ name: 'All', modes: [mode('Light', '#0B6E99'), mode('Dark', '#8CCDFB')] }] },
    [{ All: { modes: { Light: tree('#0b6e99'), Dark: tree('#8ccdfb') } } }],
    [
      { name: 'primary', value: '#8ccdfb', mode: 'dark' },
      { name: 'primary', value: '#0b6e99', mode: 'light' },
    ],
  ].map((json) => [json]),
)('a Figma plugin’s export keeps its modes: %j', (json) => {
  expect(importOne(json).settings).toMatchObject({ primary: '#0b6e99', darkPrimary: '#8ccdfb' });
});

test('a list of named colours is read by its names, at any depth', () => {
  const palette = [
    { slug: 'base', name: 'Base', color: '#ffffff' },
    { slug: 'primary', name: 'Main', color: '0b6e99' },
  ];
  expect(importOne({ settings: { palette } }).hexes).toEqual({
    'settings.palette.base': '#ffffff',
    'settings.palette.primary': '#0b6e99',
  });
});

const inOneMode = (name, variables) => ({
  name,
  modes: [
    {
      name: 'Mode 1',
      variables: variables.map(([key, value]) => ({ name: key, type: 'color', value })),
    },
  ],
});
const byId = (variableCollectionId, name, value) => ({
  name,
  variableCollectionId,
  resolvedType: 'COLOR',
  valuesByMode: { [variableCollectionId]: value },
});

test.each([
  {
    collections: [
      inOneMode('Acme', [
        ['primary', '#0b6e99'],
        ['link', { collection: 'Acme', name: 'primary' }],
      ]),
      inOneMode('Partner', [['primary', '#ff5a1f']]),
    ],
  },
  {
    variableCollections: {
      a: { name: 'Acme', modes: [{ modeId: 'a', name: 'Mode 1' }] },
      b: { name: 'Partner', modes: [{ modeId: 'b', name: 'Mode 1' }] },
    },
    variables: {
      v1: byId('a', 'primary', '#0b6e99'),
      v2: byId('a', 'link', { type: 'VARIABLE_ALIAS', id: 'v1' }),
      v3: byId('b', 'primary', '#ff5a1f'),
    },
  },
])('Figma collections that share a name keep their own values %#', (json) => {
  const { hexes, settings, themes } = importOne(json);
  expect(hexes).toEqual({
    'Acme/primary': '#0b6e99',
    link: '#0b6e99',
    'Partner/primary': '#ff5a1f',
  });
  expect([settings.primary, themes.length]).toEqual(['#0b6e99', 2]);
});

test('a name that one mode has twice keeps both values', () => {
  const twice = inOneMode('Acme', [
    ['primary', '#0b6e99'],
    ['primary', '#ff5a1f'],
  ]);
  expect(Object.values(importOne({ collections: [twice] }).hexes)).toEqual(['#0b6e99', '#ff5a1f']);
});

test('a token may have tokens and colours inside it', () => {
  const { hexes, settings } = importOne({
    primary: { value: '#0b6e99', hover: { value: '#095a7d' }, ink: '#ffffff' },
    link: color('{primary.hover}', { visited: color('#551a8b') }),
    list: [{ name: 'accent', hex: '#ff5a1f', dark: '#ffaa88', shades: { 100: '#ffeeee' } }],
  });
  expect(hexes).toEqual({
    primary: '#0b6e99',
    'primary.hover': '#095a7d',
    'primary.ink': '#ffffff',
    link: '#095a7d',
    'link.visited': '#551a8b',
    'list.accent': '#ff5a1f',
    'list.accent.dark': '#ffaa88',
    'list.accent.shades.100': '#ffeeee',
  });
  expect(settings.primary).toBe('#0b6e99');
});

test('what only describes a token is no token', () => {
  const { hexes, skipped } = importOne({
    sea: { value: '#0b6e99', original: { value: '{blue}' }, path: ['sea'], group: 'blue' },
    list: [{ name: 'flame', hex: '#ff5a1f', rgb: 'rgb(255, 90, 31)', usage: 'Buttons' }],
  });
  expect([hexes, skipped]).toEqual([{ sea: '#0b6e99', 'list.flame': '#ff5a1f' }, []]);
});
