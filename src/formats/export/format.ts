import type { Theme } from '../../theme/types.ts';
import type { OptionSpecs, OptionValues } from './options/spec.ts';

export interface ExportedFile {
  /** A relative path with forward slashes. */
  name: string;
  content: string | Uint8Array<ArrayBuffer>;
}

/** What the dialog, the command and the notes in a zip say of a format. It is plain data. */
export interface FormatDescription<Specs extends OptionSpecs = OptionSpecs> {
  label: string;
  group: 'Web' | 'Libraries' | 'Tokens' | 'Apps' | 'Swatches' | 'Tonewright';
  /** Two or three lines on how to use it. Code is in backticks. */
  usage: readonly string[];
  options: Specs;
}

export interface Format<Specs extends OptionSpecs = OptionSpecs> extends FormatDescription<Specs> {
  /** The main file comes first. Every option has a value, and it has been checked. */
  write(theme: Theme, options: OptionValues<Specs>): ExportedFile[];
}

export const defineFormat = <Specs extends OptionSpecs = Record<never, never>>(
  format: Omit<Format<Specs>, 'options'> & { options?: Specs },
): Format<Specs> => ({ options: {} as Specs, ...format });
