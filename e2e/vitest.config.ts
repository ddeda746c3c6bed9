import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };

const here = fileURLToPath(import.meta.url);
const isTestPackage = (id: string) =>
  Object.keys(manifest.devDependencies).some((name) => id === name || id.startsWith(`${name}/`));

/** The tests of code that keeps no state, which can share one copy of every module. */
const STATELESS = 'src/{lib,color,theme,formats,testing}/**/*.test.ts';

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  plugins: [
    {
      // Unit tests lie beside the source, but their packages are installed in this folder.
      name: 'test-packages',
      enforce: 'pre',
      resolveId(id, importer) {
        return isTestPackage(id) && importer !== here ? this.resolve(id, here) : null;
      },
    },
  ],
  resolve: {
    alias: { 'material-reference': fileURLToPath(import.meta.resolve('material-reference')) },
  },
  test: {
    testTimeout: 60_000,
    // Google's library does not load in plain Node. Bundled once, it runs at its full speed.
    deps: {
      optimizer: {
        ssr: {
          enabled: true,
          include: ['@material/material-color-utilities', 'material-reference'],
        },
      },
    },
    // The optimizer would otherwise load a second copy of these, whose nodes the first does not know.
    server: { deps: { inline: [/@csstools/] } },
    projects: [
      { extends: true, test: { name: 'shared', include: [STATELESS], isolate: false } },
      {
        extends: true,
        test: { name: 'isolated', include: ['src/**/*.test.ts'], exclude: [STATELESS] },
      },
    ],
  },
});
