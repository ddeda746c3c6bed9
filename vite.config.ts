import react from '@vitejs/plugin-react';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { build, defineConfig, type Plugin, type UserConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' blob: data:",
  "connect-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The dev server needs inline code. */
const securityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      '<title>',
      `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />\n<title>`,
    ),
};

/** The oldest browsers that docs/limits.md names. */
const BROWSERS = ['chrome117', 'edge117', 'firefox121', 'safari16.4', 'ios16.4'];

/** Each file of a folder, with a hash that tells the service worker when it has changed. */
const revisionsOf = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .map((path) => ({
      url: relative(folder, path).replaceAll(sep, '/'),
      revision: createHash('sha256').update(readFileSync(path)).digest('hex').slice(0, 16),
    }))
    // A file in assets has a hash in its name already.
    .map((file) => (file.url.startsWith('assets/') ? { ...file, revision: null } : file));

/** Builds the service worker last, because it holds the list of all the other files. */
const offline: Plugin = {
  name: 'offline',
  apply: 'build',
  async writeBundle({ dir = '' }) {
    await build({
      configFile: false,
      publicDir: false,
      logLevel: 'warn',
      define: { BUILT_FILES: revisionsOf(dir) },
      build: {
        outDir: dir,
        emptyOutDir: false,
        target: BROWSERS,
        rolldownOptions: {
          input: 'src/worker/offline.worker.ts',
          output: { format: 'iife', entryFileNames: 'sw.js' },
        },
      },
    });
  },
};

/** Google's library does not declare that its modules are free of side effects. */
const treeshake = {
  moduleSideEffects: [{ test: /material-color-utilities/, sideEffects: false }],
};

/** The licences of the libraries that a build carries. */
const LICENSES = { fileName: 'licenses.txt' };

const app: UserConfig = {
  base: './',
  plugins: [react(), securityPolicy, offline],
  worker: { format: 'es', rolldownOptions: { treeshake } },
  build: {
    outDir: 'dist/app',
    target: BROWSERS,
    assetsInlineLimit: 0,
    license: LICENSES,
    modulePreload: { polyfill: false },
    // three.js is one large chunk that loads on demand. A browser test holds the first view's size.
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      treeshake,
      // Left alone, the first view comes in dozens of small files, which compress badly.
      output: { codeSplitting: { groups: [{ name: 'first-view', tags: ['$initial'] }] } },
    },
  },
};

/** Google's library does not load in plain Node, so whatever runs there is bundled. */
const forNode = (
  outDir: string,
  input: Record<string, string>,
  external: string[],
): UserConfig => ({
  publicDir: false,
  ssr: { noExternal: true, external },
  build: {
    ssr: true,
    license: LICENSES,
    outDir,
    target: 'node20',
    rolldownOptions: { input, treeshake },
  },
});

const BUILDS: Record<string, UserConfig> = {
  package: forNode(
    'dist/lib',
    { index: 'src/index.ts', cli: 'src/cli/main.ts' },
    Object.keys(manifest.dependencies),
  ),
  // Beside the tests' packages, because it drives a browser with Playwright.
  bench: {
    ...forNode('e2e/dist', { run: 'e2e/bench/run.ts' }, ['@playwright/test']),
    resolve: { alias: { 'material-reference': resolve('e2e/node_modules/material-reference') } },
  },
};

export default defineConfig(({ mode }) => BUILDS[mode] ?? app);
