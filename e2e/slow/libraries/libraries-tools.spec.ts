import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import postcss from 'postcss';
import { registryItemSchema } from 'shadcn/schema';
import tailwind3 from 'tailwindcss-3';
import { exportTheme } from '../../../dist/lib/index.js';
import { enterState, HIDE_TEXT, paintedTexts } from './painted.ts';
import { inProject, read, tailwind, themeOf, THEMES } from './tools.ts';

const theme = themeOf('name=Acme&primary=ffcd17&style=brand&custom=Text:ff5a1f,Coral:ff7f50');

function run(script, args, cwd) {
  try {
    return execFileSync(process.execPath, [resolve(script), ...args], {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  } catch (error) {
    throw new Error(`${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** The colour classes of shadcn/ui's components, on plain elements. */
const CLASSES = [
  'bg-primary text-primary-foreground hover:bg-primary/90',
  'bg-primary text-primary-foreground hover:bg-primary/80',
  'bg-secondary text-secondary-foreground hover:bg-secondary/80',
  'bg-destructive text-white hover:bg-destructive/90 dark:bg-destructive/60 dark:hover:bg-destructive/60',
  'bg-destructive/10 text-destructive hover:bg-destructive/20 dark:bg-destructive/20 dark:hover:bg-destructive/30',
  'bg-muted text-foreground/60 dark:text-muted-foreground',
  'text-muted-foreground dark:bg-input/50',
  'text-primary',
  'text-warning',
];
const MARKUP = `<main class="bg-background text-foreground p-4">${CLASSES.map(
  (list) => `<button class="block p-2 ${list}">${list}</button>`,
).join('')}</main>`;

async function expectReadable(page, css, { schemes }) {
  for (const state of ['rest', 'hovered']) {
    await page.goto('about:blank');
    await page.setContent(`<!doctype html><style>${css} ${HIDE_TEXT}</style>${MARKUP}`);
    await enterState(page, state);
    for (const mode of ['light', 'dark']) {
      await page.evaluate((name) => (document.documentElement.className = name), mode);
      const texts = await paintedTexts(page);
      expect(texts).toHaveLength(CLASSES.length);
      expect(
        texts.filter(({ ratio }) => ratio < 4.5),
        `${mode}, ${state}`,
      ).toEqual([]);
      expect(texts[0].ground).toBe(
        schemes[mode].roles[state === 'rest' ? 'primary' : 'primaryHover'].hex,
      );
    }
  }
}

const builtBy3 = async (css, config) =>
  (
    await postcss(tailwind3({ ...config, content: [{ raw: `${MARKUP} dark` }] })).process(css, {
      from: undefined,
    })
  ).css;

const BASE_3 = '@tailwind base; @tailwind utilities;\n';

test('shadcn/ui’s classes are readable from the stylesheet, for hard brands', async ({ page }) => {
  for (const { theme: each } of THEMES) {
    const [{ content }] = exportTheme(each, 'shadcn');
    await expectReadable(page, await tailwind(`@import "tailwindcss";\n${content}`, MARKUP), each);
  }
});

test('shadcn/ui’s classes are readable from the Tailwind 3 stylesheet and preset', async ({
  page,
}) => {
  const [css, , preset] = exportTheme(theme, 'shadcn', { tailwindVersion: '3' });
  const presets = await inProject({ 'preset.cjs': preset.content }, (folder) => [
    createRequire(import.meta.url)(join(folder, 'preset.cjs')),
  ]);
  await expectReadable(page, await builtBy3(BASE_3 + css.content, { presets }), theme);
});

for (const version of ['4', '3']) {
  test(`shadcn add installs the registry item in a Tailwind ${version} project`, async ({
    page,
  }) => {
    const item = exportTheme(theme, 'shadcn', { tailwindVersion: version })[1].content;
    expect(registryItemSchema.safeParse(JSON.parse(item)).error).toBeUndefined();
    const config = version === '3' ? 'tailwind.config.cjs' : '';
    const files = {
      'theme.json': item,
      'package.json': JSON.stringify({
        name: 'app',
        devDependencies: { tailwindcss: `^${version}.0.0` },
      }),
      'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '@/*': ['./*'] } } }),
      'components.json': JSON.stringify({
        style: 'new-york',
        tailwind: { config, css: 'app.css', baseColor: '', cssVariables: true },
        aliases: { components: '@/components', utils: '@/utils' },
      }),
      'app.css': config ? BASE_3 : '@import "tailwindcss";\n',
      ...(config && { [config]: 'module.exports = { content: [], theme: { extend: {} } };\n' }),
    };
    const css = await inProject(files, (folder) => {
      run('e2e/slow/node_modules/shadcn/dist/index.js', ['add', './theme.json', '--yes'], folder);
      const installed = read(join(folder, 'app.css'));
      return config
        ? builtBy3(installed, createRequire(import.meta.url)(join(folder, config)))
        : tailwind(installed, MARKUP);
    });
    await expectReadable(page, css, theme);
  });
}

test('the MUI module passes strict TypeScript, and types its added colours', async () => {
  const files = {
    'theme.ts': exportTheme(theme, 'mui')[0].content,
    'use.ts': `import type { ButtonProps } from '@mui/material';
      import theme from './theme';
      export const props: ButtonProps[] = [{ color: 'coral' }, { color: 'tertiary' }];
      export const link: string = theme.palette.primary.text;
      // @ts-expect-error The theme has no such colour.
      export const wrong: ButtonProps = { color: 'mauve' };`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        module: 'preserve',
        types: [],
      },
    }),
  };
  expect(
    await inProject(files, (folder) => run('node_modules/typescript/bin/tsc', [], folder)),
  ).toBe('');
});

const declared = (css, start) =>
  [...new Set(css.match(new RegExp(`${start}[\\w-]+(?=:)`, 'g')))].toSorted();

const sourcesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => read(join(folder, name)))
    .join('');

test('Angular Material gets all its 165 system variables, and only variables that it reads', () => {
  const folder = 'e2e/slow/node_modules/@angular/material';
  const [{ content }] = exportTheme(theme, 'angular-material');
  const wanted = declared(read(`${folder}/prebuilt-themes/azure-blue.css`), '--mat-sys-');
  expect(wanted).toHaveLength(165);
  expect(declared(content, '--mat-sys-')).toEqual(wanted);
  const used = new Set(sourcesIn(`${folder}/fesm2022`, '.mjs').match(/--mat-[\w-]+/g));
  expect(declared(content, '--mat-(?!sys-)').filter((name) => !used.has(name))).toEqual([]);
});

test('Material Web gets only tokens that it reads', () => {
  const [{ content }] = exportTheme(theme, 'css', { materialWeb: true });
  const used = new Set(sourcesIn('node_modules/@material/web', 'styles.css').match(/--md-[\w-]+/g));
  const tokens = declared(content, '--md-(?!sys-|ref-|comp-|web-)');
  expect(tokens).toContain('--md-primary-tab-active-label-text-color');
  expect(tokens.filter((name) => !used.has(name))).toEqual([]);
});
