// Vite builds each worker apart, so the first view would download its colour libraries twice: for
// the page and for the engine. Here the engine's worker is a chunk of the app's build instead.
import { resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

const WORKER = 'src/worker/engine.worker.ts';
const WORKER_URL = "new URL('./engine.worker.ts', import.meta.url)";

/** Google's library is imported through one index, so the imports do not tell what the page needs. */
const WORKER_ONLY =
  /\/src\/theme\/engine\/|\.worker\.ts$|skip-stale|material-color-utilities\/(?!hct|utils)/;

const importedByWorker = new Set<string>();

export const engineChunk: Plugin = {
  name: 'engine-chunk',
  apply: 'build',
  enforce: 'pre',
  transform: {
    filter: { id: /\/src\/worker\/engine\.ts$/ },
    handler(code) {
      if (!code.includes(WORKER_URL)) this.error(`Expected ${WORKER_URL}.`);
      const chunk = this.emitFile({ type: 'chunk', id: resolve(WORKER), name: 'engine.worker' });
      return code.replace(WORKER_URL, `import.meta.ROLLUP_FILE_URL_${chunk}`);
    },
  },
  buildEnd() {
    const worker = [...this.getModuleIds()].find((id) => id.endsWith(WORKER));
    if (worker) importedByWorker.add(worker);
    // A set's loop also visits what is added to it on the way.
    for (const id of importedByWorker)
      for (const imported of this.getModuleInfo(id)?.importedIds ?? [])
        importedByWorker.add(imported);
  },
  transformIndexHtml(html, { bundle = {} }) {
    const worker = Object.values(bundle).find(({ name }) => name === 'engine.worker');
    return html.replace('data-engine=""', `data-engine="./${worker?.fileName}"`);
  },
};

/** Left alone, the first view comes in dozens of small files, which compress badly. */
export const FIRST_VIEW_CHUNKS: Rolldown.CodeSplittingGroup[] = [
  {
    name: 'common',
    tags: ['$initial'],
    test: (id) => importedByWorker.has(id) && !WORKER_ONLY.test(id),
  },
  { name: 'first-view', tags: ['$initial'], test: (id) => !importedByWorker.has(id) },
];
