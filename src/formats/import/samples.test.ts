import Color from 'colorjs.io';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpusJson, corpusPath, hasCorpus } from '../../testing/corpus.ts';
import { importNamed } from '../../testing/importing.ts';
import { buildTheme } from '../../theme/engine/build.ts';
import { dig } from './json.ts';

const textOf = (name) => readFileSync(corpusPath(`samples/${name}`), 'utf8');
const importSamples = (...names) =>
  importNamed(Object.fromEntries(names.map((n) => [n, readFileSync(corpusPath(`samples/${n}`))])));
const camel = (name) => name.replace(/-./g, (start) => start[1].toUpperCase());
const hexOf = (css) =>
  new Color(css).to('srgb').toGamut().toString({ format: 'hex', collapse: false, alpha: false });

function* tokensIn(node, path = []) {
  if (typeof node !== 'object' || node === null) return;
  if ('$value' in node || 'value' in node) yield [path.join('.'), node];
  else for (const [key, child] of Object.entries(node)) yield* tokensIn(child, [...path, key]);
}

describe.skipIf(!hasCorpus)('real files', () => {
  test.each(['2024-extended', '2026'])('Material Theme Builder %s looks the same', (year) => {
    const name = `material-theme-builder-${year}.json`;
    const { schemes, coreColors } = corpusJson(`samples/${name}`);
    const { settings, skipped } = importSamples(name);
    const theme = buildTheme(settings);
    for (const [scheme, roles] of Object.entries(schemes)) {
      const built = theme.schemes[camel(scheme.replace('-contrast', ''))].roles;
      for (const [role, hex] of Object.entries(roles))
        expect(built[role].hex).toBe(hex.toLowerCase());
    }
    for (const [seed, hex] of Object.entries(coreColors))
      expect(settings[seed]).toBe(hex.toLowerCase());
    expect(skipped).toEqual([]);
  });

  test('a current builder file needs no pins, and an older one keeps its extended colours', () => {
    expect(importSamples('material-theme-builder-2026.json').proposal.pinCount).toBe(0);
    expect(importSamples('material-theme-builder-2024-extended.json').settings).toMatchObject({
      deepOnContainer: true,
      custom: [
        { name: 'Warning', color: '#eacc01', treatment: 'tonal' },
        { name: 'Success', color: '#5da426', treatment: 'tonal' },
      ],
    });
  });

  test('the builder’s CSS looks the same, from seeds that were worked out', () => {
    const name = 'material-theme-builder-light.css';
    const { settings, proposal } = importSamples(name);
    const { roles } = buildTheme(settings).schemes.light;
    const declared = [...textOf(name).matchAll(/--md-sys-color-(.+): (.+);/g)];
    expect(declared).toHaveLength(49);
    for (const [, role, css] of declared) expect(roles[camel(role)].hex).toBe(hexOf(css));
    expect(proposal.pinCount).toBeLessThan(4);
  });

  test.each([
    ['shadcn-v3-globals.css', { primary: '#0f172a', darkPrimary: '#f8fafc', radius: 8 }],
    ['shadcn-v4-globals.css', { primary: 'oklch(0.648 0.2 131.684)', radius: 10, secondary: null }],
    ['tailwind-v4-theme.css', { primary: expect.any(String), error: '#fb2c36', exact: false }],
  ])('%s has each colour that it declares', (name, proposed) => {
    const { hexes, settings } = importSamples(name);
    expect(settings).toMatchObject(proposed);
    const blocks = textOf(name).split(/\n\s*\.dark \{/);
    let count = 0;
    blocks.forEach((block, index) => {
      for (const [, key, value] of block.matchAll(/--([\w-]+): (oklch\(.+\)|[\d.]+ .+% .+%);/g)) {
        const css = value.startsWith('oklch') ? value : `hsl(${value})`;
        expect(hexes[index ? `${key} (.dark)` : key], key).toBe(hexOf(css));
        count++;
      }
    });
    expect(count).toBeGreaterThan(35);
  });

  test('shadcn’s translucent borders keep their alpha', () => {
    expect(importSamples('shadcn-v4-globals.css').values['border (.dark)']).toBe(
      'oklch(1 0 0 / 10%)',
    );
  });

  test('DTCG aliases reach into another file, and are named if it is missing', () => {
    const [palette, ...modes] = ['color', 'theme-light', 'theme-dark'].map((n) => `dtcg-sds-${n}`);
    const all = importSamples(...[...modes, palette].map((name) => `${name}.tokens.json`));
    const base = corpusJson(`samples/${palette}.tokens.json`);
    for (const mode of modes) {
      for (const [name, { $value }] of tokensIn(corpusJson(`samples/${mode}.tokens.json`))) {
        const { hex, alpha = 1 } = dig(base, ...$value.slice(1, -1).split('.')).$value;
        const color = all.colors.find((each) => each.name === `${name} (${mode})`);
        expect(color).toMatchObject({ hex, alpha: expect.closeTo(alpha, 3) });
      }
    }
    expect(all.colors).toHaveLength(90 + 126 * 2);
    expect(Object.keys(all.reasons)).toEqual(['color.black.50']);
    expect(() => importSamples(`${modes[0]}.tokens.json`)).toThrow('“color.brand.800”');
  });

  test('Figma variables equal their own hex values', () => {
    const name = 'figma-variables-light.tokens.json';
    const tokens = [...tokensIn(corpusJson(`samples/${name}`))];
    const hexOfValue = (value) =>
      value.hex ?? hexOfValue(new Map(tokens).get(value.slice(1, -1)).$value);
    expect(importSamples(name).hexes).toEqual(
      Object.fromEntries(
        tokens.map(([path, { $value }]) => [path, hexOfValue($value).toLowerCase()]),
      ),
    );
  });

  test('Tokens Studio gives each theme its own values, and accounts for every token', () => {
    const name = 'tokens-studio-two-themes.json';
    const { Foundations, Light, Dark } = corpusJson(`samples/${name}`);
    const { values, colors, skipped, settings } = importSamples(name);
    for (const [theme, set] of Object.entries({ LightMode: Light, DarkMode: Dark })) {
      for (const [path, { value }] of tokensIn(set)) {
        const target = Foundations[value.slice(1, -1)];
        if (target) expect(values[`${path} (${theme})`]).toBe(target.value.toLowerCase());
      }
    }
    expect(colors).toHaveLength(270 - 8);
    // The one that is in neither list became the radius.
    expect(colors.length + skipped.length + 1).toBe(
      [...tokensIn({ Foundations, Light, Dark })].length,
    );
    expect(settings).toMatchObject({ primary: '#3358cc', radius: 8 });
  });

  test('Open Color’s GIMP palette', () => {
    const { colors, hexes, skipped } = importSamples('open-color.gpl');
    expect(colors).toHaveLength(130);
    expect(hexes).toMatchObject({ gray0: '#f8f9fa', blue6: '#228be6', orange9: '#d9480f' });
    expect(skipped).toEqual([]);
  });
});
