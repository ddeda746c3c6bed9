import { permutateThemes, register } from '@tokens-studio/sd-transforms';
import StyleDictionary from 'style-dictionary';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { onDisk } from '../../../testing/export-folder.ts';
import { declarations, hexOf } from '../../../testing/export-readers.ts';
import { kebab, mainFile, richTheme, yellowTheme } from '../../../testing/export-themes.ts';

test('Tokens Studio has hex strings, and aliases that leave the set out', () => {
  const { base, light, $metadata, $themes } = JSON.parse(mainFile(richTheme, 'tokens-studio'));
  expect(light.color.primary.$value).toBe('{palette.primary.40}');
  expect(base.palette.primary[40].$value).toBe('#65558f');
  expect([$metadata.tokenSetOrder.length, $themes.length]).toEqual([7, 6]);
});

test('sd-transforms finds the six themes, and builds one to the theme’s values', async () => {
  const file = JSON.parse(mainFile(yellowTheme, 'tokens-studio', { steps: true }));
  const themes = permutateThemes(file.$themes);
  expect(Object.keys(themes)).toHaveLength(6);
  const path = onDisk(
    themes.Dark.map((name) => ({ name: `${name}.json`, content: JSON.stringify(file[name]) })),
  );
  await register(StyleDictionary);
  const dictionary = new StyleDictionary({
    source: themes.Dark.map((name) => path(`${name}.json`)),
    preprocessors: ['tokens-studio'],
    platforms: {
      css: {
        transformGroup: 'tokens-studio',
        transforms: ['name/kebab'],
        files: [{ format: 'css/variables' }],
      },
    },
    log: { verbosity: 'silent' },
  });
  const [{ output }] = await dictionary.formatPlatform('css');
  expect(output).not.toMatch(/\[object|undefined|NaN/);
  const values = Object.fromEntries(declarations(postcss.parse(output).last));
  for (const [role, { hex }] of Object.entries(yellowTheme.schemes.dark.roles)) {
    expect(hexOf(values[`--color-${kebab(role)}`]), role).toBe(hex);
  }
  expect(values).toMatchObject({
    '--step-primary-9': '#ffcd17',
    '--elevation-level-1': expect.stringMatching(/^0px 1px 1px 0px rgba\(.*\), inset 0px 1px/),
    '--spacing-2': '10px',
    '--border-width': '2px',
    '--state-opacity-hover': '0.12',
    '--typography-headline-large': expect.stringMatching(/^700 32px\/40px /),
  });
});
