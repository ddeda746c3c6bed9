import { groupBy } from '../../lib/group-by.ts';
import { counted, messageOf } from '../../lib/messages.ts';
import { checkSizes, LimitError } from './catalog.ts';
import { decodeText, tidyText } from './decode.ts';
import { Findings } from './findings.ts';
import { createLinkedValues, resolveLinkedValues } from './readers/linked-values.ts';
import { binaryKind, NO_FORMAT, notRead } from './readers/other-kinds.ts';
import { readText } from './readers/read-text.ts';
import { isAse, readAse } from './readers/swatches/ase.ts';
import { createUnzipper, isZip } from './zip.ts';

export { isLink } from './readers/language.ts';

export interface InputFile {
  name: string;
  content: Uint8Array | string;
}

/** A zip may hold a whole project, whose code and pictures are not worth a complaint each. */
const MOST_NAMED_IN_FOLDER = 5;
const IMPORTABLE = /\.(?:json[c5]?|tokens|css|gpl|ase)$/i;
const MAYBE_IMPORTABLE =
  /(?:\.(?:txt|csv|s[ac]ss|less|ya?ml)|(?:^|\/)(?:[^./]+|design\.md)|(?:colou?r|theme|palette|token|config|preset|style|values)[^.]{0,80}(?:\.[\w-]+){0,2}\.(?:[cm]?[jt]sx?|kt|dart|swift|xml))$/i;

/** An export's name is the theme's, so only its first lines tell it from the rest of a project. */
const carriesSettings = ({ content }: InputFile) =>
  typeof content !== 'string' &&
  String.fromCharCode(...content.subarray(0, 600)).includes(' tonewright: v=');

const compare = (a: string, b: string) => Number(a > b) - Number(a < b);
const startOf = ({ content }: InputFile) => String(content.slice(0, 20_000));

/** In an order of their own, so that the result never depends on the order they were given in. */
function inFixedOrder(files: readonly InputFile[]): InputFile[] {
  const sorted = files.toSorted((a, b) => compare(a.name, b.name));
  // A browser leaves out the folders, so two files can come with one name.
  return [...groupBy(sorted, ({ name }) => name).values()].flatMap((namesakes) =>
    namesakes.length === 1
      ? namesakes
      : namesakes
          .map((file) => ({ ...file, start: startOf(file) }))
          .toSorted((a, b) => compare(a.start, b.start))
          .map(({ name, content }, at) => ({ name: at ? `${name} (${at + 1})` : name, content })),
  );
}

/** Everything in some files. A file that cannot be read is a problem; a limit ends it all. */
export function readSources(files: readonly InputFile[]): Findings {
  checkSizes(files.map(({ content }) => content.length));
  const findings = new Findings();
  const linked = createLinkedValues();
  const unzip = createUnzipper();

  function readFile({ name, content }: InputFile): void {
    if (typeof content === 'string') return readText(name, tidyText(content), linked, findings);
    if (isAse(content)) return readAse(name, content, findings);
    const kind = binaryKind(name, content);
    if (kind) throw notRead(kind);
    const { text, doubt } = decodeText(content);
    try {
      readText(name, tidyText(text), linked, findings);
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
    const unzipped = unzip(zip).map(({ name, bytes }) => ({ name, content: bytes }));
    for (const file of inFixedOrder(unzipped)) {
      const { name } = file;
      const isExpected = IMPORTABLE.test(name);
      if (isExpected || MAYBE_IMPORTABLE.test(name.slice(-200)) || carriesSettings(file)) {
        attempt(name, () => readFile(file), isExpected);
      } else others.push(name);
    }
    for (const [folder, names] of groupBy(others, (name) => name.slice(0, name.indexOf('/') + 1))) {
      if (folder && names.length > MOST_NAMED_IN_FOLDER) {
        findings.skip(folder, `${counted(names.length, 'file')} in it cannot be imported.`);
      } else for (const name of names) findings.skip(name, NO_FORMAT);
    }
  }

  for (const file of inFixedOrder(files)) {
    const { name, content } = file;
    const isPacked = typeof content !== 'string' && isZip(content) && !binaryKind(name, content);
    attempt(name, () => (isPacked ? readZip(content) : readFile(file)));
  }
  resolveLinkedValues(linked, findings);
  return findings;
}
