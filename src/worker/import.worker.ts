import { expose } from 'comlink';
import { checkSizes } from '../formats/import/catalog.ts';
import { importFiles } from '../formats/import/import-files.ts';

const api = {
  async importFiles(files: readonly File[], theme?: string) {
    checkSizes(files.map(({ size }) => size));
    const sources = files.map(async (file) => {
      const buffer = await file.arrayBuffer().catch(() => {
        throw new Error(`${file.name} cannot be opened. If it is a folder, zip it first.`);
      });
      return { name: file.name, content: new Uint8Array(buffer) };
    });
    return importFiles(await Promise.all(sources), theme);
  },
};
export type ImportApi = typeof api;

expose(api);
