import { create } from 'zustand';
import type { ExportOptions } from '../../formats/export/catalog.ts';
import type { OptionValues } from '../../formats/export/options/spec.ts';
import type { ExportTarget } from '../../worker/export.worker.ts';

interface Choices {
  target: ExportTarget;
  /** Only valid values, and only those that were changed. */
  options: Partial<Record<ExportTarget, ExportOptions & Partial<OptionValues>>>;
  /** The designer has picked a format, set an option or taken a file. Until then, both are an offer. */
  isChosen: boolean;
}

/** Outlives the dialog, so that exporting again after an edit takes one click. */
export const useChoices = create<Choices>(() => ({ target: 'css', options: {}, isChosen: false }));

/** What Export opens on, unless the designer has chosen. It replaces the offer before it. */
export function offerTarget(target: ExportTarget, options: Choices['options'][ExportTarget]): void {
  if (!useChoices.getState().isChosen)
    useChoices.setState({ target, options: { [target]: options } });
}

/** The options of an offer go when another format is chosen. */
export const chooseTarget = (target: ExportTarget): void =>
  useChoices.setState((now) => ({
    target,
    options: now.isChosen || now.target === target ? now.options : {},
    isChosen: true,
  }));

export const setOption = (name: string, value: string | boolean | undefined): void =>
  useChoices.setState(({ target, options }) => ({
    options: { ...options, [target]: { ...options[target], [name]: value } },
    isChosen: true,
  }));
