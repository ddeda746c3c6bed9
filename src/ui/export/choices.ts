import { create } from 'zustand';
import {
  FORMATS,
  type ExportOptions,
  type FormatSpec,
  type OptionName,
} from '../../formats/export/catalog.ts';
import type { ExportTarget } from '../../worker/export.worker.ts';

export const TARGETS: Record<ExportTarget, Omit<FormatSpec, 'group'> & { group: string }> = {
  ...FORMATS,
  theme: {
    label: 'Theme file',
    group: 'Tonewright',
    usage: [
      'Every setting of this theme, in one small file to keep beside your code.',
      'Import it here to carry on, or give it to `tonewright export` in a build.',
    ],
  },
};

interface Choices {
  target: ExportTarget;
  /** Only valid values, and only those that were changed. */
  options: Partial<Record<ExportTarget, ExportOptions>>;
}

/** Outlives the dialog, so that exporting again after an edit takes one click. */
export const useChoices = create<Choices>(() => ({ target: 'css', options: {} }));

export const chooseTarget = (target: ExportTarget): void => useChoices.setState({ target });

export const setOption = (name: OptionName, value: string | boolean | undefined): void =>
  useChoices.setState(({ target, options }) => ({
    options: { ...options, [target]: { ...options[target], [name]: value } },
  }));
