import { isRecord } from '../../lib/records.ts';
import type { Theme } from '../../theme/types.ts';
import {
  defaultOptions,
  FORMATS,
  type AllOptions,
  type ExportedFile,
  type ExportFormat,
  type ExportOptions,
} from './catalog.ts';
import { writeAndroid } from './android.ts';
import { writeAse } from './ase.ts';
import { writeCompose } from './compose.ts';
import { writeCss } from './css.ts';
import { writeDtcg } from './dtcg.ts';
import { writeFigma } from './figma.ts';
import { writeFlutter } from './flutter.ts';
import { writeGpl } from './gpl.ts';
import { writeMaterialJson } from './material-json.ts';
import { writeScss } from './scss.ts';
import { writeShadcn } from './shadcn.ts';
import { writeSvg } from './svg.ts';
import { writeTailwind } from './tailwind.ts';
import { writeTokensStudio } from './tokens-studio.ts';
import { writeXcode } from './xcode.ts';
import { checkFormat, checkOptions } from './options.ts';

const WRITERS: Record<ExportFormat, (theme: Theme, options: AllOptions) => ExportedFile[]> = {
  css: writeCss,
  tailwind: writeTailwind,
  shadcn: writeShadcn,
  scss: writeScss,
  dtcg: writeDtcg,
  'material-json': writeMaterialJson,
  figma: writeFigma,
  'tokens-studio': writeTokensStudio,
  flutter: writeFlutter,
  compose: writeCompose,
  android: writeAndroid,
  xcode: writeXcode,
  ase: writeAse,
  gpl: writeGpl,
  svg: writeSvg,
};

/** A theme's files in one format, the main file first. A bad format or option throws, by name. */
export function exportTheme(
  theme: Theme,
  format: ExportFormat,
  options: ExportOptions = {},
): ExportedFile[] {
  if (!isRecord(theme) || !isRecord(theme.schemes)) {
    throw new Error('Only a built theme can be exported: pass the settings to buildTheme first.');
  }
  const allowed = FORMATS[checkFormat(format)].options;
  const given = checkOptions(options, { subject: `The ${format} format`, allowed });
  return WRITERS[format](theme, { ...defaultOptions(format), ...given });
}
