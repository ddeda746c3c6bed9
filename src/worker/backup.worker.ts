import { expose } from 'comlink';
import { checkSizes } from '../formats/import/catalog.ts';
import { decodeText, tidyText } from '../formats/import/decode.ts';
import { parseJson } from '../formats/import/json.ts';
import { checkBackup } from '../theme/settings/backup.ts';

const api = {
  async readBackup(file: File) {
    checkSizes([file.size]);
    const { text } = decodeText(new Uint8Array(await file.arrayBuffer()));
    const refuseRepeat = (path: string, line: number) => {
      throw new Error(`“${path}” appears a second time at line ${line}.`);
    };
    return checkBackup(parseJson(tidyText(text), refuseRepeat));
  },
};
export type BackupApi = typeof api;

expose(api);
