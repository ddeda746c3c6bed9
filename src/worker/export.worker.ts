import { expose } from 'comlink';
import { exportEverything, themeFile, zipFiles } from '../formats/export/bundle.ts';
import {
  EXPORT_FORMATS,
  FORMATS,
  type ExportFormat,
  type ExportOptions,
} from '../formats/export/catalog.ts';
import { exportTheme } from '../formats/export/export-theme.ts';
import type { ExportedFile, FormatDescription } from '../formats/export/format.ts';
import { swatchGroups, type SwatchGroup } from '../formats/export/swatches/swatch-groups.ts';
import { fileStem } from '../theme/lookup.ts';
import type { Theme } from '../theme/types.ts';
import { highlight, type CodeChunk } from './export-highlight.ts';

/** A format, or Tonewright's own theme file. */
export type ExportTarget = ExportFormat | 'theme';

export type TargetDescription = FormatDescription & { id: ExportTarget };

const THEME_FILE: TargetDescription = {
  id: 'theme',
  label: 'Theme file',
  group: 'Tonewright',
  usage: [
    'Every setting of this theme, in one small file to keep beside your code.',
    'Import it here to carry on, or give it to `tonewright export` in a build.',
  ],
  options: {},
};

export interface ExportRequest {
  theme: Theme;
  target: ExportTarget;
  options: ExportOptions;
}

export interface ShownFile {
  /** Of all the format's files. */
  names: string[];
  file: ExportedFile;
  bytes: number;
  view:
    | { kind: 'code'; chunks: CodeChunk[] }
    | { kind: 'picture'; svg: string }
    | { kind: 'swatches'; groups: SwatchGroup[] };
}

const filesOf = ({ theme, target, options }: ExportRequest) =>
  target === 'theme' ? [themeFile(theme)] : exportTheme(theme, target, options);

function viewOf({ name, content }: ExportedFile, request: ExportRequest): ShownFile['view'] {
  const { theme, target, options } = request;
  if (typeof content !== 'string') {
    return { kind: 'swatches', groups: swatchGroups(theme, options.contrastLevels ?? true) };
  }
  if (target === 'svg') return { kind: 'picture', svg: content };
  return { kind: 'code', chunks: highlight(name, content) };
}

const zipped = ({ settings }: Theme, suffix: string, files: ExportedFile[]): ExportedFile => ({
  name: `${fileStem(settings)}-${suffix}.zip`,
  content: zipFiles(files),
});

const api = {
  describe: (): TargetDescription[] => [
    ...EXPORT_FORMATS.map((id) => {
      const { label, group, usage, options } = FORMATS[id];
      return { id, label, group, usage, options };
    }),
    THEME_FILE,
  ],

  /** The file of that name, or else the main one. */
  show(request: ExportRequest, name?: string): ShownFile {
    const files = filesOf(request);
    const file = files.find((each) => each.name === name) ?? files[0];
    if (!file) throw new Error('This format gave no file.');
    return {
      names: files.map((each) => each.name),
      file,
      bytes: new Blob([file.content]).size,
      view: viewOf(file, request),
    };
  },

  /** One text file, named as it was while the theme's name gave `stem`. */
  textOf(request: ExportRequest, { name, stem }: { name: string; stem: string }): string {
    const files = new Map(filesOf(request).map((file) => [file.name, file.content]));
    const content =
      files.get(name) ?? files.get(name.replace(stem, fileStem(request.theme.settings)));
    if (typeof content !== 'string')
      throw new Error(`With these options the format has no ${name}.`);
    return content;
  },

  /** The format's one file, or a zip of its several. */
  pack(request: ExportRequest): ExportedFile {
    const files = filesOf(request);
    return (files.length === 1 && files[0]) || zipped(request.theme, request.target, files);
  },

  packEverything(theme: Theme, options: Partial<Record<ExportTarget, ExportOptions>>) {
    return zipped(
      theme,
      'all',
      exportEverything(theme, (format) => options[format]),
    );
  },
};
export type ExportApi = typeof api;

expose(api);
