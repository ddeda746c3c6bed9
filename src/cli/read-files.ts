import { readFileSync, statSync } from 'node:fs';
import { checkSizes } from '../formats/import/catalog.ts';
import type { InputFile } from '../formats/import/read-sources.ts';

function sizeOf(path: string): number {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no such file: ${path}`);
  if (stats.isDirectory()) throw new Error(`${path} is a folder. Name the files in it, or zip it.`);
  return stats.size;
}

/** Reads files, once their sizes are known to be within the limit. */
export function readFiles(paths: readonly string[]): InputFile[] {
  checkSizes(paths.map(sizeOf));
  return paths.map((path) => ({ name: path.replaceAll('\\', '/'), content: readFileSync(path) }));
}
