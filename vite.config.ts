import react from '@vitejs/plugin-react';
import { resolve } from 'node:path';
import { defineConfig, type UserConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { engineChunk, FIRST_VIEW_CHUNKS } from './src/build/first-view.ts';
import { offline } from './src/build/offline.ts';
import { securityPolicy } from './src/build/security-policy.ts';
import { LICENSES, notePackages, workerLicenses } from './src/build/worker-licenses.ts';

/** The oldest browsers that docs/limits.md names. */
const BROWSERS = ['chrome117', 'edge117', 'firefox121', 'safari16.4', 'ios16.4'];

/** Google's library does not declare that its modules are free of side effects. */
const treeshake = {
  moduleSideEffects: [{ test: /material-color-utilities/, sideEffects: false }],
};

const app: UserConfig = {
  base: './',
  plugins: [react(), engineChunk, securityPolicy, workerLicenses, offline(BROWSERS)],
  worker: { format: 'es', plugins: () => [notePackages()], rolldownOptions: { treeshake } },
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
      output: { codeSplitting: { groups: FIRST_VIEW_CHUNKS } },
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
