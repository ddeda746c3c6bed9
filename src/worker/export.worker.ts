import { expose } from 'comlink';
import { exportEverything, themeFile, zipFiles } from '../formats/export/bundle.ts';
import type { ExportedFile, ExportFormat, ExportOptions } from '../formats/export/catalog.ts';
import { exportTheme } from '../formats/export/export-theme.ts';
import { swatchGroups, type SwatchGroup } from '../formats/export/swatch-groups.ts';
import { fileStem } from '../theme/lookup.ts';
import type { Theme } from '../theme/types.ts';
import { highlight, type CodeChunk } from './export-highlight.ts';

/** A format, or Tonewright's own theme file. */
export type ExportTarget = ExportFormat | 'theme';

export interface ExportRequest {
  theme: Theme;
  target: ExportTarget;
  options: ExportOptions;
}

export interface FilePreview {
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

function viewOf({ name, content }: ExportedFile, request: ExportRequest): FilePreview['view'] {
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
  /** The file of that name, or else the main one. */
  preview(request: ExportRequest, name?: string): FilePreview {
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
