import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { build, type Plugin } from 'vite';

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
export const offline = (target: string[]): Plugin => ({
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
        target,
        rolldownOptions: {
          input: 'src/worker/offline.worker.ts',
          output: { format: 'iife', entryFileNames: 'sw.js' },
        },
      },
    });
  },
});
