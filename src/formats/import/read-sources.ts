// Tells formats apart by their content, never by a file's extension.
import { counted, messageOf } from '../../lib/messages.ts';
import { groupBy } from '../../lib/group-by.ts';
import { isRecord } from '../../lib/records.ts';
import { isBackup } from '../../theme/settings/backup.ts';
import { isThemeLink, readLink } from '../../theme/settings/link.ts';
import { readThemeRecord } from '../../theme/settings/theme-file.ts';
import { isAse, readAse } from './readers/swatches/ase.ts';
import { checkSizes, LimitError } from './catalog.ts';
import { addCssValues, type Block } from './readers/css/variables.ts';
import { isCss, readCssBlocks } from './readers/css/sheet.ts';
import { decodeText, tidyText } from './decode.ts';
import { Findings } from './findings.ts';
import { isGpl, readGpl } from './readers/swatches/gpl.ts';
import { parseJson } from './json.ts';
import { readList } from './readers/swatches/list.ts';
import { isMaterialJson, readMaterialJson } from './readers/material-json.ts';
import { withoutSassMaps } from './readers/css/sass-maps.ts';
import { isRegistryItem, readRegistryBlocks } from './readers/css/shadcn-registry.ts';
import { figmaModeFiles, isFigmaResponse } from './readers/tokens/figma-api.ts';
import { addTokens } from './readers/tokens/index.ts';
import type { TokenFile } from './readers/tokens/sets.ts';
import { createUnzipper, isZip } from './zip.ts';

export interface InputFile {
  name: string;
  content: Uint8Array | string;
}

const NO_FORMAT = 'It is not a format that can be imported.';

/** A zip may hold a whole project, whose code and pictures are not worth a complaint each. */
const MOST_NAMED_IN_FOLDER = 5;
const IMPORTABLE = /\.(?:jsonc?|tokens|css|gpl|ase)$/i;
const MAYBE_IMPORTABLE = /(?:\.(?:txt|csv)|(?:^|\/)[^./]+)$/i;

/** The text from its first character that is not blank or in a comment. */
function withoutPreamble(text: string): string {
  let rest = text.trimStart();
  while (/^\/[/*]/.test(rest)) {
    const closer = rest.startsWith('//') ? '\n' : '*/';
    const end = rest.indexOf(closer, 2);
    if (end < 0) break;
    rest = rest.slice(end + closer.length).trimStart();
  }
  return rest;
}

export const isLink = (text: string): boolean =>
  !/[\n{]|^\/\*/.test(text.trim()) &&
  isThemeLink(text) &&
  !/coolors\.co\//i.test(text.slice(0, 40));

/** A list of bare hex values is left to the reader of lists, which knows them for colours. */
const isJson = (body: string) => /^(?:\{|\[\s*(?:[{[\]]|"(?![\da-f]{6}")))/i.test(body);

/** Everything in some files. A file that cannot be read is a problem; a limit ends it all. */
export function readSources(sources: readonly InputFile[]): Findings {
  checkSizes(sources.map(({ content }) => content.length));
  const findings = new Findings();
  const unzip = createUnzipper();
  // These refer to one another across files, so they are resolved when all are read.
  const blocks: Block[][] = [];
  const tokenFiles: TokenFile[][] = [];

  function readJson(file: string, text: string): void {
    const json = parseJson(text, (path, line) => {
      findings.count(1);
      findings.skip(path, `The name comes again at line ${line}, and the later value counts.`);
    });
    if (isBackup(json)) throw new Error('This is a library backup: restore it from the Library.');
    const own = readThemeRecord(json);
    if (own) {
      findings.embedded.push({ file, ...own });
    } else if (isMaterialJson(json)) readMaterialJson(file, json, findings);
    else if (isRegistryItem(json)) blocks.push(readRegistryBlocks(file, json, findings));
    else if (isFigmaResponse(json)) tokenFiles.push(figmaModeFiles(file, json));
    else if (isRecord(json) && typeof json.tonewright === 'number') {
      throw new Error('This theme file has no “settings”.');
    } else tokenFiles.push([{ file, json }]);
  }

  function readText(file: string, text: string): void {
    const body = withoutPreamble(text);
    if (text.trim() === '') throw new Error('It is empty.');
    if (text.includes('\0')) throw new Error(`${NO_FORMAT} It is not text, a zip or an ASE file.`);
    if (isJson(body)) readJson(file, text);
    else if (isGpl(body)) readGpl(file, text, findings);
    else if (isLink(text)) findings.embedded.push({ file, ...readLink(text) });
    else if (/^<[?!a-z]/i.test(body)) throw new Error(`${NO_FORMAT} It is XML or HTML.`);
    else if (isCss(text)) blocks.push(readCssBlocks(file, text, findings));
    else readList(file, withoutSassMaps(text, findings), findings);
  }

  function readFile({ name, content }: InputFile): void {
    if (typeof content === 'string') return readText(name, tidyText(content));
    if (isAse(content)) return readAse(name, content, findings);
    const { text, doubt } = decodeText(content);
    try {
      readText(name, tidyText(text));
    } catch (cause) {
      if (!doubt || cause instanceof LimitError || text.includes('\0')) throw cause;
      throw new Error(`${messageOf(cause)} It ${doubt}: try saving it as UTF-8.`, { cause });
    }
    if (doubt) findings.notes.push(`${name} ${doubt}. If names look wrong, save it as UTF-8.`);
  }

  function attempt(name: string, read: () => void, isExpected = true): void {
    try {
      read();
    } catch (error) {
      if (error instanceof LimitError) throw error;
      if (isExpected) findings.addProblem(name, messageOf(error));
      else findings.skip(name, messageOf(error));
    }
  }

  function readZip(zip: Uint8Array): void {
    const others: string[] = [];
    for (const { name, bytes } of unzip(zip)) {
      const read = () => readFile({ name, content: bytes });
      if (IMPORTABLE.test(name) && !/\.xcassets\//i.test(name)) attempt(name, read);
      else if (MAYBE_IMPORTABLE.test(name)) attempt(name, read, false);
      else others.push(name);
    }
    for (const [folder, names] of groupBy(others, (name) => name.slice(0, name.indexOf('/') + 1))) {
      if (folder && names.length > MOST_NAMED_IN_FOLDER) {
        findings.skip(folder, `${counted(names.length, 'file')} in it cannot be imported.`);
      } else for (const name of names) findings.skip(name, NO_FORMAT);
    }
  }

  for (const source of sources) {
    const { name, content } = source;
    const isPacked = typeof content !== 'string' && isZip(content);
    attempt(name, () => (isPacked ? readZip(content) : readFile(source)));
  }
  addCssValues(blocks.flat(), findings);
  addTokens(tokenFiles.flat(), findings);
  if (blocks.length > 0 && !findings.formats.has('Tailwind CSS')) findings.formats.add('CSS');
  return findings;
}
