import { groupBy } from '../../../../lib/group-by.ts';
import { entryOf } from '../../../../lib/memo.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defaultOptions } from '../../../export/catalog.ts';
import type { Findings, FoundColor, OtherValue } from '../../findings.ts';
import { bundleOf, schemeOfFile } from '../../names.ts';
import { Baseline } from './baseline.ts';
import { createExportFinder, type ExportChoice } from './find-export.ts';
import { formerThemes } from './former-themes.ts';

/** An export that may have been edited, with what its settings export. */
export interface EditedFile {
  file: string;
  choice: ExportChoice;
  before: Baseline;
  colors: FoundColor[];
  others: OtherValue[];
}

/** Reads each export of a theme once, however many files are compared with it. */
export function createBaselines(themes: readonly Theme[]): (choice: ExportChoice) => Baseline {
  const known = new Map<string, Baseline>();
  return ({ format, options, baseName }) => {
    const key = JSON.stringify([format, options, baseName]);
    return entryOf(known, key, () => new Baseline(themes, { format, options, baseName }));
  };
}

/** Those of Tonewright's own files that differ from what it would write for their settings. */
export function editedFiles(
  theme: Theme,
  owners: ReadonlySet<string>,
  findings: Findings,
): EditedFile[] {
  const findExport = createExportFinder(theme);
  const baselineOf = createBaselines([theme, ...formerThemes(theme)]);
  const colorsByOwner = groupBy(findings.colors, ({ file }) => bundleOf(file));
  const othersByOwner = groupBy(findings.others, ({ file }) => bundleOf(file));
  return [...owners].flatMap((file) => {
    const [colors = [], others = []] = [colorsByOwner.get(file), othersByOwner.get(file)];
    if (colors.length + others.length === 0) return [];
    const choice = file.endsWith('/')
      ? {
          format: 'xcode' as const,
          options: defaultOptions('xcode'),
          fileName: '',
          isUntouched: false,
        }
      : findExport(findings.texts.get(file) ?? '');
    if (!choice || choice.isUntouched) return [];
    // Android's night file says so only by its folder, which a browser leaves out.
    if (choice.format === 'android') {
      for (const found of [...colors, ...others]) found.scheme = schemeOfFile(choice.fileName);
    }
    // Only one exported file need be read if it matches this one in both name and content.
    const baseName = choice.fileName.split('/').at(-1);
    const named = {
      ...choice,
      baseName: baseName && file.endsWith(baseName) ? baseName : undefined,
    };
    return { file, choice: named, before: baselineOf(named), colors, others };
  });
}
