import { isRecord } from '../../lib/records.ts';
import type { Theme } from '../../theme/types.ts';
import {
  checkFormat,
  defaultOptions,
  FORMATS,
  type ExportFormat,
  type ExportOptions,
} from './catalog.ts';
import type { ExportedFile } from './format.ts';
import { checkOptions } from './options/check.ts';

/** A theme's files in one format, the main file first. A bad format or option throws, by name. */
export function exportTheme(
  theme: Theme,
  format: ExportFormat,
  options: ExportOptions = {},
): ExportedFile[] {
  if (!isRecord(theme) || !isRecord(theme.schemes)) {
    throw new Error('Only a built theme can be exported: pass the settings to buildTheme first.');
  }
  const { options: specs, write } = FORMATS[checkFormat(format)];
  const given = checkOptions(options, { subject: `The ${format} format`, specs });
  return write(theme, { ...defaultOptions(format), ...given });
}
