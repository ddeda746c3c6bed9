import type { Imported } from '../formats/import/catalog.ts';
import { createWorkerClient } from './client.ts';
import type { ImportApi } from './import.worker.ts';

const client = createWorkerClient<ImportApi>(
  () => new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' }),
);

/** Reads files of any format. Rejects with the cause if nothing in them can be read. */
export const importFiles = (files: File[], theme?: string): Promise<Imported> =>
  client.call((api) => api.importFiles(files, theme));

/** The opaque colours in some files. */
export async function readSwatches(files: File[]): Promise<{ name: string; hex: string }[]> {
  const { colors, problems } = await importFiles(files);
  if (problems.length > 0) throw new Error(problems.join('\n'));
  const opaque = colors.filter(({ alpha }) => alpha === 1);
  if (opaque.length === 0) throw new Error('There are no opaque colours in it.');
  return opaque.map(({ name, hex }) => ({ name, hex }));
}

/** Gives up on the files being read, so that the next ones need not wait for them. */
export const stopImporting = client.stop;
