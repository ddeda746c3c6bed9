import { expect, test } from '@playwright/test';
import { resolve } from 'node:path';
import { compileString, Logger } from 'sass';
import { exportTheme } from '../../../dist/lib/index.js';
import { bootstrapMarkup, daisyuiMarkup, materialWebMarkup } from './pages/markup.ts';
import { enterState, HIDE_TEXT, paintedTexts, STATES } from './painted.ts';
import { bundle, inProject, read, tailwind, themeOf, THEMES } from './tools.ts';

/** Its white label is unreadable in any library, which shows that the measure can fail. */
const CONTROL = { name: 'control', theme: themeOf('primary=ffcd17&exact=1&guard=0') };

const pagePath = (name) => resolve(`e2e/slow/libraries/pages/${name}`);
const file = (theme, format, index = 0, options = {}) =>
  exportTheme(theme, format, options)[index].content;

const muiBundle = (themes) => {
  const modules = themes.map(({ theme }, index) => [`theme-${index}.ts`, file(theme, 'mui')]);
  const entry = `import { draw } from ${JSON.stringify(pagePath('mui.tsx'))};
    const themes = import.meta.glob('./theme-*.ts', { eager: true });
    window.chooseTheme = (index) => draw(themes['./theme-' + index + '.ts'].theme);
    chooseTheme(0);`;
  return inProject({ ...Object.fromEntries(modules), 'entry.ts': entry }, (folder) =>
    bundle(`${folder}/entry.ts`),
  );
};

/** Each library's page, and what a project would make of the exported file. */
const LIBRARIES = {
  MUI: { script: muiBundle, last: 'Tooltip' },
  Bootstrap: {
    markup: bootstrapMarkup,
    stock: 'node_modules/bootstrap/dist/css/bootstrap.css',
    css: (theme) => file(theme, 'bootstrap'),
  },
  'Bootstrap’s Sass': {
    markup: bootstrapMarkup,
    themes: THEMES.slice(0, 1),
    css: (theme) =>
      compileString(file(theme, 'bootstrap', 1), {
        loadPaths: ['node_modules'],
        logger: Logger.silent,
      }).css,
  },
  daisyUI: {
    markup: daisyuiMarkup,
    css: (theme) =>
      tailwind(
        `@import "tailwindcss"; @plugin "daisyui" { themes: false; logs: false; }\n${file(theme, 'daisyui')}`,
        daisyuiMarkup,
      ),
  },
  'daisyUI with no build step': {
    markup: daisyuiMarkup,
    themes: THEMES.slice(0, 1),
    stock: 'node_modules/daisyui/daisyui.css',
    css: (theme) => file(theme, 'daisyui', 1),
  },
  'Material Web': {
    markup: materialWebMarkup,
    script: () => bundle(pagePath('material-web.ts')),
    css: (theme) => file(theme, 'css', 0, { materialWeb: true }),
  },
  'Angular Material': {
    script: () => bundle(pagePath('angular.ts')),
    css: (theme) => file(theme, 'angular-material'),
    last: 'Undo',
  },
  'Radix Themes': {
    script: () => bundle(pagePath('radix.tsx')),
    stock: 'e2e/slow/node_modules/@radix-ui/themes/styles.css',
    css: (theme) => file(theme, 'radix-themes'),
  },
};

const [LAYOUT] = /<style>.*<\/style>/s.exec(read('src/ui/preview/libraries/frame/frame.html'));

test.use({ viewport: { width: 1200, height: 1800 } });

async function open(page, { markup = '', stock, last }, script) {
  await page.goto('about:blank');
  await page.setContent(`<!doctype html><style id="stock">${stock ? read(stock) : ''}</style>
    <style id="theme"></style>${LAYOUT}<style>${HIDE_TEXT}</style><div id="sample">${markup}</div>`);
  if (script) await page.addScriptTag({ content: script });
  if (last) await expect(page.getByText(last, { exact: true }).first()).toBeVisible();
}

/** Bootstrap and Radix Themes are told of the mode. The others follow the system. */
async function switchTo(page, mode) {
  await page.emulateMedia({ colorScheme: mode });
  await page.evaluate((name) => {
    document.documentElement.dataset.bsTheme = name;
    document.body.className = `${name}-theme`;
  }, mode);
}

for (const [label, library] of Object.entries(LIBRARIES)) {
  test(`${label} paints no text under 4.5:1, and the brand’s exact fill`, async ({ page }) => {
    const themes = [...(library.themes ?? THEMES), CONTROL];
    const script = await library.script?.(themes);
    const sheets = await Promise.all(themes.map(({ theme }) => library.css?.(theme) ?? ''));
    const failures = [];
    const looks = new Set();
    for (const state of Object.keys(STATES)) {
      await open(page, library, script);
      await enterState(page, state);
      for (const mode of ['light', 'dark']) {
        await switchTo(page, mode);
        for (const [index, { name, theme }] of themes.entries()) {
          if (name === 'control' && (state !== 'rest' || mode !== 'light')) continue;
          await page.evaluate(
            ([css, chosen]) => {
              document.getElementById('theme').textContent = css;
              window.chooseTheme?.(chosen);
            },
            [sheets[index], index],
          );
          const texts = await paintedTexts(page);
          const weak = texts.filter(({ ratio }) => ratio < 4.5);
          if (name === 'control') expect(weak).not.toEqual([]);
          else
            failures.push(
              ...weak.map(
                ({ text, ink, ground, ratio }) =>
                  `${name}, ${mode}, ${state}: “${text}” ${ink} on ${ground} is ${ratio.toFixed(2)}`,
              ),
            );
          expect(texts.length).toBeGreaterThan(30);
          if (state === 'rest') {
            expect(
              texts.map(({ ground }) => ground),
              `${name}, ${mode}`,
            ).toContain(theme.schemes[mode].roles.primary.hex);
          }
          if (index === 0 && state !== 'focused') looks.add(JSON.stringify(texts));
        }
      }
    }
    // Both modes, at rest and hovered, really were four different pictures.
    expect(looks.size).toBe(4);
    expect(failures).toEqual([]);
  });
}
