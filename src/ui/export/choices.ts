import { create } from 'zustand';
import type { ExportOptions } from '../../formats/export/catalog.ts';
import type { OptionValues } from '../../formats/export/options/spec.ts';
import type { ExportTarget } from '../../worker/export.worker.ts';

interface Choices {
  target: ExportTarget;
  /** Only valid values, and only those that were changed. */
  options: Partial<Record<ExportTarget, ExportOptions & Partial<OptionValues>>>;
}

/** Outlives the dialog, so that exporting again after an edit takes one click. */
export const useChoices = create<Choices>(() => ({ target: 'css', options: {} }));

export const chooseTarget = (target: ExportTarget): void => useChoices.setState({ target });

export const setOption = (name: string, value: string | boolean | undefined): void =>
  useChoices.setState(({ target, options }) => ({
    options: { ...options, [target]: { ...options[target], [name]: value } },
  }));
