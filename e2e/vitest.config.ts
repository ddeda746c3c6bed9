import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };

const here = fileURLToPath(import.meta.url);
const isTestPackage = (id: string) =>
  Object.keys(manifest.devDependencies).some((name) => id === name || id.startsWith(`${name}/`));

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
  test: {
    include: ['src/**/*.test.ts'],
    testTimeout: 60_000,
    server: { deps: { inline: [/material-color-utilities/, /material-reference/] } },
  },
});
