// Vite lists the licences of the page's packages, but not of those that only a worker carries.
import { readdirSync, readFileSync, appendFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

export const LICENSES = { fileName: 'licenses.txt' };

const folders = new Set<string>();

/** For each worker's build. */
export const notePackages = (): Plugin => ({
  name: 'note-packages',
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap((file) =>
      file.type === 'chunk' ? file.moduleIds : [],
    );
    for (const id of ids) {
      const folder = /^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id)?.[0];
      if (folder) folders.add(folder);
    }
  },
});

export const workerLicenses: Plugin = {
  name: 'worker-licenses',
  apply: 'build',
  writeBundle({ dir = '' }) {
    const list = join(dir, LICENSES.fileName);
    const listed = readFileSync(list, 'utf8');
    for (const folder of [...folders].toSorted()) {
      const read = (name: string) => readFileSync(join(folder, name), 'utf8').trim();
      const { name, version, license } = JSON.parse(read('package.json'));
      const heading = `## ${name} - ${version}`;
      if (listed.includes(heading)) continue;
      const file = readdirSync(folder).find((each) => /^(?:licen[cs]e|copying)/i.test(each));
      appendFileSync(list, `\n${heading} (${license})\n${file ? `\n${read(file)}\n` : ''}`);
    }
  },
};
