import { isRecord } from '../../../lib/records.ts';
import { isBackup } from '../../../theme/settings/backup.ts';
import { readThemeRecord } from '../../../theme/settings/theme-file.ts';
import type { Findings } from '../findings.ts';
import { parseJson, SyntaxProblem } from '../json.ts';
import { isAssetCatalogFile, readColorSet } from './apps/xcode.ts';
import { isRegistry, readRegistryBlocks } from './css/shadcn-registry.ts';
import type { LinkedValues } from './linked-values.ts';
import { isMaterialJson, readMaterialJson } from './material-json.ts';
import { parseJson5 } from './script/index.ts';
import { tokenFilesIn } from './tokens/shapes.ts';

function parse(file: string, text: string, findings: Findings): unknown {
  const repeats: [path: string, line: number][] = [];
  try {
    const json = parseJson(text, (path, line) => {
      findings.count(1);
      repeats.push([path, line]);
    });
    for (const [path, line] of repeats) {
      findings.skip(path, `The name comes again at line ${line}, and the later value counts.`);
    }
    return json;
  } catch (asJson) {
    if (!(asJson instanceof SyntaxProblem)) throw asJson;
    try {
      return parseJson5(file, text, findings);
    } catch (asJson5) {
      // Whichever reading got further is the one that the author meant.
      throw asJson5 instanceof SyntaxProblem && asJson5.line <= asJson.line ? asJson : asJson5;
    }
  }
}

/** JSON, with or without comments, and JSON5. Its shape says which program wrote it. */
export function readJson(file: string, text: string, findings: Findings, linked: LinkedValues) {
  const json = parse(file, text, findings);
  if (isBackup(json)) throw new Error('This is a library backup: restore it from the Library.');
  const own = readThemeRecord(json);
  if (own) findings.embedded.push({ file, ...own });
  else if (isMaterialJson(json)) readMaterialJson(file, json, findings);
  else if (isRegistry(json)) linked.blocks.push(readRegistryBlocks(file, json, findings));
  else if (isAssetCatalogFile(json)) readColorSet(file, json, findings);
  else if (isRecord(json) && typeof json.tonewright === 'number') {
    throw new Error('This theme file has no “settings”.');
  } else linked.tokenFiles.push(tokenFilesIn(file, json));
}
