// Files that people may well hand over and that hold nothing readable here. Each is named as its kind.
import { extensionOf } from '../names.ts';

export const NO_FORMAT = 'It is not a format that can be imported.';

const AS_IMAGE = 'To take colours from it, choose it alone in the app.';
const AS_ASE = 'Save the swatches as an ASE file instead.';

interface OtherKind {
  label: string;
  advice?: string;
}

export const SVG: OtherKind = { label: 'an SVG image', advice: AS_IMAGE };

const BY_SIGNATURE: [start: RegExp, kind: OtherKind][] = [
  [
    /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp)/s,
    { label: 'an image', advice: AS_IMAGE },
  ],
  [
    /^%PDF-/,
    { label: 'a PDF or Illustrator file', advice: 'Paste the colour codes from it instead.' },
  ],
  [/^8B(?:PS|CB)/, { label: 'a Photoshop file', advice: AS_ASE }],
  [/^(?:wOF[F2]|OTTO)/, { label: 'a font' }],
  [/^\{\\rtf/, { label: 'rich text', advice: 'Paste the text instead.' }],
  [/^(?:Rar!|7z\xbc\xaf)/, { label: 'a RAR or 7z archive' }],
];

const BY_EXTENSION: [extensions: string, kind: OtherKind][] = [
  ['aco act', { label: 'a Photoshop swatch file', advice: AS_ASE }],
  ['fig', { label: 'a Figma document', advice: 'Export its variables as JSON instead.' }],
  ['sketch', { label: 'a Sketch document', advice: 'Export its colour tokens instead.' }],
  ['swatches', { label: 'a Procreate palette' }],
  ['clr', { label: 'a macOS colour list' }],
  ['xlsx ods numbers', { label: 'a spreadsheet', advice: 'Save it as CSV instead.' }],
  [
    'docx pptx thmx odt pages',
    { label: 'an office document', advice: 'Paste its colour codes instead.' },
  ],
];

/** Lines of these may still be read as a list of colours. */
const LANGUAGES = new Map(
  Object.entries({
    py: 'Python',
    rb: 'Ruby',
    go: 'Go',
    rs: 'Rust',
    php: 'PHP',
    java: 'Java',
    cs: 'C#',
    lua: 'Lua',
    toml: 'TOML',
    md: 'Markdown',
    styl: 'Stylus',
    tex: 'LaTeX',
    vue: 'Vue',
    svelte: 'Svelte',
  }),
);

/** The name of a language that has no reader of its own, by a file's extension. */
export const otherLanguageOf = (file: string): string | undefined =>
  LANGUAGES.get(extensionOf(file));

export function binaryKind(file: string, bytes: Uint8Array): OtherKind | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const signed = BY_SIGNATURE.find(([pattern]) => pattern.test(start));
  if (signed || !bytes.subarray(0, 400).includes(0)) return signed?.[1];
  return BY_EXTENSION.find(([list]) => list.split(' ').includes(extensionOf(file)))?.[1];
}

export const notRead = ({ label, advice = '' }: OtherKind): Error =>
  new Error(`It is ${label}, which cannot be imported. ${advice}`.trim());
