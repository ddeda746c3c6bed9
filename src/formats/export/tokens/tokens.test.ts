import { build, defineConfig, parse } from '@terrazzo/parser';
import css from '@terrazzo/plugin-css';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import postcss from 'postcss';
import StyleDictionary from 'style-dictionary';
import { describe, expect, test } from 'vitest';
import { corpusJson, corpusPath, hasCorpus } from '../../../testing/corpus.ts';
import { onDisk } from '../../../testing/export-folder.ts';
import { declarations, hexOf, tokenHex, tokenValue } from '../../../testing/export-readers.ts';
import {
  awkwardTheme,
  kebab,
  mainFile,
  richTheme,
  schemeName,
  wideTheme,
  yellowTheme,
} from '../../../testing/export-themes.ts';
import { buildTheme } from '../../../theme/engine/build.ts';
import { readThemeRecord } from '../../../theme/settings/theme-file.ts';
import { TOKEN_SPACES } from './dtcg-color.ts';
import { exportTheme } from '../export-theme.ts';

function expectRoles(rule, scheme, prefix = '') {
  const values = declarations(rule);
  const resolved = (name) => {
    const target = /^var\((.*)\)$/.exec(values.get(name))?.[1];
    return target ? resolved(target) : values.get(name);
  };
  const roles = Object.entries(scheme.roles);
  expect(roles.map(([role]) => hexOf(resolved(`--${prefix}color-${kebab(role)}`)))).toEqual(
    roles.map(([, { hex }]) => hex),
  );
}

async function terrazzo(path, pluginOptions) {
  const filename = pathToFileURL(path);
  const config = defineConfig({ plugins: [css(pluginOptions)] }, { cwd: filename });
  const parsed = await parse([{ filename, src: readFileSync(path, 'utf8') }], {
    config,
    req: async (url) => readFileSync(url, 'utf8'),
  });
  const { outputFiles } = await build(parsed.tokens, { ...parsed, config });
  return postcss.parse(outputFiles[0].contents).nodes.filter(({ type }) => type === 'rule');
}

async function styleDictionary(source) {
  const dictionary = new StyleDictionary({
    source,
    platforms: { css: { transformGroup: 'css', files: [{ format: 'css/variables' }] } },
    log: { verbosity: 'silent' },
  });
  const [{ output }] = await dictionary.formatPlatform('css');
  expect(output).not.toContain('[object');
  return postcss.parse(output).last;
}

const CASES = [
  ['a rich theme', richTheme, 'auto'],
  ['OKLCH', richTheme, 'oklch'],
  ['awkward names', awkwardTheme, 'auto'],
];

describe('DTCG', () => {
  test.each(CASES)('Terrazzo builds the resolver: %s', async (_, theme, colorSpace) => {
    const files = exportTheme(theme, 'dtcg', { colorSpace });
    const schemes = [theme.schemes.light, theme.schemes.darkHigh];
    const rules = await terrazzo(onDisk(files)(files[1].name), {
      permutations: schemes.map(({ id }) => ({
        input: { theme: schemeName(id) },
        prepare: (body) => `.${id} {\n${body}\n}`,
      })),
    });
    for (const scheme of schemes) {
      expectRoles(
        rules.find(({ selector }) => selector === `.${scheme.id}`),
        scheme,
      );
    }
  });

  test.each(CASES)('Style Dictionary builds a scheme: %s', async (_, theme, colorSpace) => {
    const path = onDisk(exportTheme(theme, 'dtcg', { colorSpace }));
    const rule = await styleDictionary(
      ['base', 'dark'].map((n) => path(`tokens/${n}.tokens.json`)),
    );
    expectRoles(rule, theme.schemes.dark);
  });

  test('both build all six schemes from the one file', async () => {
    const files = exportTheme(richTheme, 'dtcg', { singleFile: true });
    expect(files.map(({ name }) => name)).toEqual(['acme.tokens.json']);
    const path = onDisk(files)(files[0].name);
    for (const rule of [(await terrazzo(path))[0], await styleDictionary([path])]) {
      for (const scheme of Object.values(richTheme.schemes)) {
        expectRoles(rule, scheme, `${schemeName(scheme.id)}-`);
      }
    }
  });

  test('both build the steps, shadows, spacing and states', async () => {
    const files = exportTheme(yellowTheme, 'dtcg', { steps: true });
    const path = onDisk(files);
    const [byTerrazzo] = await terrazzo(path(files[1].name), {
      permutations: [{ input: { theme: 'dark' }, prepare: (body) => `a {\n${body}\n}` }],
    });
    const sources = ['base', 'dark'].map((name) => path(`tokens/${name}.tokens.json`));
    for (const rule of [byTerrazzo, await styleDictionary(sources)]) {
      const values = Object.fromEntries(declarations(rule));
      expect(hexOf(values['--step-primary-9'])).toBe('#ffcd17');
      expect(values).toMatchObject({
        '--elevation-level-1': expect.stringMatching(
          /^0(?:px)? 1px 1px 0(?:px)? rgba?\(.*\), inset 0/,
        ),
        '--spacing-2': '10px',
        '--border-width': '2px',
        '--state-opacity-hover': '0.12',
        '--font-mono': expect.stringContaining('Fira Code'),
      });
    }
  });

  test.each(TOKEN_SPACES)('components in %s lead back to the hex', (colorSpace) => {
    const { palette } = JSON.parse(mainFile(awkwardTheme, 'dtcg', { colorSpace }));
    const values = Object.values(palette)
      .flatMap(Object.values)
      .map(({ $value }) => $value);
    expect(values.map(tokenHex)).toEqual(values.map(({ hex }) => hex));
  });

  test('a role is an alias into the palette of its mode, and P3 is kept', () => {
    const { light, dark } = JSON.parse(mainFile(richTheme, 'dtcg'));
    expect(light.color.primary.$value).toBe('{palette.primary.40}');
    expect(dark.color.tertiary.$value).toBe('{palette.tertiary-dark.80}');
    expect(tokenValue(JSON.parse(mainFile(wideTheme, 'dtcg')), 'dark.color.primary')).toMatchObject(
      {
        colorSpace: 'display-p3',
        components: wideTheme.schemes.dark.roles.primary.p3,
      },
    );
  });

  test('every file carries the settings', () => {
    for (const { content } of exportTheme(awkwardTheme, 'dtcg')) {
      const file = JSON.parse(content);
      const record = (file.sets?.base ?? file).$extensions['app.tonewright'];
      expect(readThemeRecord(record).settings).toEqual(awkwardTheme.settings);
    }
  });

  test.skipIf(!hasCorpus)('every file is valid under the official schemas', () => {
    const ajv = addFormats(new Ajv({ strict: false }));
    for (const name of readdirSync(corpusPath('reference/dtcg-schema'), { recursive: true })) {
      if (name.endsWith('.json')) ajv.addSchema(corpusJson(`reference/dtcg-schema/${name}`));
    }
    const files = [
      ...exportTheme(awkwardTheme, 'dtcg'),
      ...exportTheme(yellowTheme, 'dtcg', { steps: true }),
      ...exportTheme(buildTheme({ shadows: 'none' }), 'dtcg', { singleFile: true }),
      ...exportTheme(awkwardTheme, 'figma', { steps: true }).slice(0, 1),
      ...TOKEN_SPACES.flatMap((colorSpace) =>
        exportTheme(wideTheme, 'dtcg', { colorSpace, singleFile: true }),
      ),
    ];
    for (const { name, content } of files) {
      const schema = name.endsWith('.resolver.json') ? 'resolver' : 'format';
      ajv.validate(
        `https://www.designtokens.org/schemas/2025.10/${schema}.json`,
        JSON.parse(content),
      );
      expect(ajv.errors, name).toBeNull();
    }
  });
});

describe('Material JSON', () => {
  test.skipIf(!hasCorpus)('has the keys and scheme colours of a real export', () => {
    const real = corpusJson('samples/material-theme-builder-2026.json');
    const ours = JSON.parse(mainFile(buildTheme({ primary: real.seed }), 'material-json'));
    const tones = ({ palettes }) => Object.entries(palettes).map(([id, p]) => [id, Object.keys(p)]);
    expect(Object.keys(ours)).toEqual([...Object.keys(real), 'tonewright']);
    expect(ours.schemes).toEqual(real.schemes);
    expect(tones(ours)).toEqual(tones(real));
  });

  test('lists each custom and status colour under a name of its own', () => {
    expect(JSON.parse(mainFile(richTheme, 'material-json')).extendedColors[0]).toEqual({
      name: 'Brand',
      color: '#FF5A1F',
      description: '',
      harmonized: true,
    });
    const { extendedColors } = JSON.parse(mainFile(awkwardTheme, 'material-json'));
    expect(new Set(extendedColors.map(({ name }) => name)).size).toBe(
      awkwardTheme.settings.custom.length + 3,
    );
  });
});
