import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { compile } from 'tailwindcss';
import { build } from 'vite';
import { buildTheme, readTheme } from '../../../dist/lib/index.js';

const BRANDS = {
  yellow: 'ffcd17',
  lime: '84cc16',
  'mid-blue': '3b82f6',
  red: 'e50914',
  navy: '0a2540',
  black: '000000',
};
const BRAND_STYLE = 'style=brand&corners=even&cards=outlined&shadows=soft';

export const themeOf = (link) => buildTheme(readTheme(link));

export const THEMES = Object.entries(BRANDS).flatMap(([name, hex]) => [
  { name: `${name} brand`, theme: themeOf(`primary=${hex}&${BRAND_STYLE}`) },
  { name: `${name} exact`, theme: themeOf(`primary=${hex}&exact=1`) },
]);

export const read = (path) => readFileSync(path, 'utf8');

/** Runs work in a new folder with these files. It lies beside the packages, so that it finds them. */
export async function inProject(files, work) {
  const folder = mkdtempSync(resolve('e2e/slow/dist-'));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** One script with all that an entry imports. */
export async function bundle(input) {
  const { output } = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    resolve: { dedupe: ['react', 'react-dom'] },
    build: { write: false, minify: false, rolldownOptions: { input, output: { format: 'iife' } } },
  });
  return output[0].code;
}

/** What Tailwind 4 builds from a stylesheet for the classes in some markup. */
export async function tailwind(css, markup) {
  const compiler = await compile(css, {
    loadStylesheet: async () => ({
      base: '',
      content: read('e2e/node_modules/tailwindcss/index.css'),
    }),
    loadModule: async (id) => ({ base: '', module: (await import(id)).default }),
  });
  return compiler.build(
    [...markup.matchAll(/class="([^"]*)"/g)].flatMap(([, list]) => list.split(' ')),
  );
}
