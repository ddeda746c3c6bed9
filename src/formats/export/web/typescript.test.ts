import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { onDisk } from '../../../testing/export-folder.ts';
import { runTypeScript } from '../../../testing/export-readers.ts';
import { awkwardTheme, mainFile, yellowTheme } from '../../../testing/export-themes.ts';

const USE = `import type { CSSProperties } from 'react';
import { dark, light, themes, type ColorRole, type Theme } from './theme';

const role: ColorRole = 'onPrimary';
export const all: Theme[] = [light, dark, themes.darkHigh];
export const style: CSSProperties = {
  ...dark.text.titleLarge,
  color: dark.colors[role],
  padding: dark.spacing[4],
  boxShadow: dark.shadows.level2,
};
export const slip = light.colors.primry;
`;

test('the compiler accepts it in strict mode, and catches a misspelt role', () => {
  const paths = { react: [resolve('node_modules/@types/react')] };
  const path = onDisk([
    { name: 'theme.ts', content: mainFile(awkwardTheme, 'typescript') },
    { name: 'use.ts', content: USE },
    {
      name: 'tsconfig.json',
      content: JSON.stringify({
        compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, paths },
      }),
    },
  ]);
  const { stdout } = spawnSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '-p', path('tsconfig.json')],
    { encoding: 'utf8' },
  );
  expect(stdout.match(/error TS\d+: Property '\w+'|error.*/g)).toEqual([
    "error TS2551: Property 'primry'",
  ]);
});

test('holds the tokens, with type for the web or for React Native', async () => {
  const lightOf = async (reactNative) =>
    (await runTypeScript(mainFile(yellowTheme, 'typescript', { reactNative }))).light;
  const [web, native] = [await lightOf(false), await lightOf(true)];
  expect(web).toMatchObject({
    isDark: false,
    components: { button: { color: '#ffcd17' } },
    shadows: { level1: expect.stringMatching(/^0 1px 1px 0 rgba\(0, 0, 0, 0\.\d+\)$/) },
    spacing: { 2: 10 },
    borderWidth: 2,
    stateOpacities: { hover: 0.12 },
  });
  expect(web.text.headlineLarge).toMatchObject({
    fontSize: 32,
    lineHeight: 1.25,
    fontWeight: 700,
    letterSpacing: -0.64,
  });
  expect([native.text.headlineLarge.lineHeight, native.fonts.mono]).toEqual([40, 'Fira Code']);
});

test('a font’s name stays text', async () => {
  const source = mainFile(awkwardTheme, 'typescript', { reactNative: true });
  expect((await runTypeScript(source)).dark.fonts.heading).toBe(awkwardTheme.settings.headingFont);
  expect(source).not.toContain('<');
});
