import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { anySettings, seeded } from '../../../../testing/arbitraries.ts';
import { corpusPath, hasCorpus } from '../../../../testing/corpus.ts';
import { declarations, hexOf } from '../../../../testing/export-readers.ts';
import { tailwind } from '../../../../testing/export-tailwind.ts';
import { awkwardTheme, mainFile, richTheme, wideTheme } from '../../../../testing/export-themes.ts';
import { keptTheme } from '../../../../testing/library-themes.ts';
import { buildTheme } from '../../../../theme/engine/build.ts';
import { exportTheme } from '../../export-theme.ts';
import { checkLibrary } from '../check.ts';
import { shadcnRoles } from './table.ts';

function expectShadcnColors(theme, files) {
  const rules = postcss.parse(files[0].content).nodes;
  const { cssVars } = JSON.parse(files[1].content);
  const { moves } = checkLibrary(theme, 'shadcn');
  for (const [mode, selector] of [
    ['light', ':root'],
    ['dark', '.dark'],
  ]) {
    const values = declarations(rules.find((rule) => rule.selector === selector));
    for (const [name, role] of shadcnRoles(theme)) {
      const slot = /^(?:card|popover|accent)-foreground$/.test(name) ? 'foreground' : name;
      const move = moves.findLast((each) => each.mode === mode && [slot, name].includes(each.slot));
      const hex = move?.to ?? theme.schemes[mode].roles[role].hex;
      expect([hexOf(values.get(`--${name}`)), hexOf(cssVars[mode][name])]).toEqual([hex, hex]);
    }
  }
}

describe('shadcn', () => {
  test('holds the role colours of any theme, but for the moves that it reports', () => {
    const themes = [
      ...fc
        .sample(anySettings, seeded(12))
        .map((settings) => buildTheme({ ...settings, kept: [] })),
      awkwardTheme,
      richTheme,
      wideTheme,
    ];
    for (const [index, theme] of themes.entries()) {
      const notation = ['oklch', 'hex', 'rgb'][index % 3];
      expectShadcnColors(theme, exportTheme(theme, 'shadcn', { notation }));
    }
  });

  test('compiles, and no colour takes a variable of shadcn’s or Tailwind’s', async () => {
    const style = await tailwind(mainFile(awkwardTheme, 'shadcn', { notation: 'hex' }), [
      'bg-custom-accent',
    ]);
    const { roles } = awkwardTheme.schemes.light;
    expect(style('.bg-custom-accent')).toEqual({ 'background-color': 'var(--custom-accent)' });
    expect(style(':root')).toMatchObject({
      '--primary': roles.primary.hex,
      '--destructive': roles.error.hex,
      '--accent': roles.surfaceContainerHighest.hex,
      '--custom-accent': roles.accent.hex,
      '--radius': '0.75rem',
    });
    expect(style(':root')).not.toHaveProperty('--spacing');
  });

  test.skipIf(!hasCorpus)('has every variable of a real project', () => {
    const real = postcss.parse(readFileSync(corpusPath('samples/shadcn-v4-globals.css')));
    const wanted = declarations(real.nodes.find(({ selector }) => selector === ':root'));
    const item = JSON.parse(exportTheme(richTheme, 'shadcn')[1].content);
    expect(item).toMatchObject({ name: 'acme', type: 'registry:theme' });
    expect(Object.keys(item.cssVars.light).map((name) => `--${name}`)).toEqual(
      expect.arrayContaining([...wanted.keys()]),
    );
  });
});

describe('shadcn for Tailwind 3', () => {
  const variablesOf = (theme, options) =>
    declarations(
      postcss
        .parse(mainFile(theme, 'shadcn', options))
        .nodes.find(({ selector }) => selector === ':root'),
    );

  test('has the same colours, as the channels of hsl()', () => {
    const channels = variablesOf(richTheme, { tailwindVersion: '3' });
    const whole = variablesOf(richTheme, { notation: 'hex' });
    for (const [name] of shadcnRoles(richTheme)) {
      expect(hexOf(`hsl(${channels.get(`--${name}`)})`), name).toBe(whole.get(`--${name}`));
    }
  });

  test('gives kept channels back as they were written', () => {
    const light = { primary: 'hsl(222.2 47.4% 11.2%)', border: '#ffffff33', brand: '#ff0000' };
    const values = variablesOf(keptTheme('shadcn', { light }), { tailwindVersion: '3' });
    expect(Object.keys(light).map((slot) => values.get(`--${slot}`))).toEqual([
      '222.2 47.4% 11.2%',
      '0 0% 100% / 0.2',
      '0 100% 50%',
    ]);
  });
});
