import { quote } from '../../lib/messages.ts';
import { isOneOf, keysOf } from '../../lib/records.ts';
import { androidFormat } from './apps/android/android.ts';
import { composeFormat } from './apps/compose/compose.ts';
import { flutterFormat } from './apps/flutter/flutter.ts';
import { xcodeFormat } from './apps/xcode/xcode.ts';
import type { Format } from './format.ts';
import { LIBRARY_FORMATS } from './libraries/index.ts';
import { initialValues, type OptionValues } from './options/spec.ts';
import { aseFormat } from './swatches/ase.ts';
import { gplFormat } from './swatches/gpl.ts';
import { svgFormat } from './swatches/svg/svg.ts';
import { dtcgFormat } from './tokens/dtcg.ts';
import { figmaFormat } from './tokens/figma/figma.ts';
import { materialJsonFormat } from './tokens/material-json.ts';
import { tokensStudioFormat } from './tokens/tokens-studio.ts';
import { cssFormat } from './web/css.ts';
import { designMdFormat } from './web/design-md/design-md.ts';
import { scssFormat } from './web/scss/scss.ts';
import { tailwindFormat } from './web/tailwind/tailwind.ts';
import { typescriptFormat } from './web/typescript.ts';

/** Every format by its public name, in the order of the dialog. */
const CATALOG = {
  css: cssFormat,
  tailwind: tailwindFormat,
  scss: scssFormat,
  typescript: typescriptFormat,
  ...LIBRARY_FORMATS,
  dtcg: dtcgFormat,
  'material-json': materialJsonFormat,
  figma: figmaFormat,
  'tokens-studio': tokensStudioFormat,
  'design-md': designMdFormat,
  flutter: flutterFormat,
  compose: composeFormat,
  android: androidFormat,
  xcode: xcodeFormat,
  ase: aseFormat,
  gpl: gplFormat,
  svg: svgFormat,
};

export type ExportFormat = keyof typeof CATALOG;
export const FORMATS: Record<ExportFormat, Format> = CATALOG;
export const EXPORT_FORMATS = keysOf(CATALOG);

type OptionsOf<Id extends ExportFormat> = OptionValues<(typeof CATALOG)[Id]['options']>;
type AnyOptions = { [Id in ExportFormat]: OptionsOf<Id> }[ExportFormat];
type NameIn<Options> = Options extends unknown ? keyof Options : never;

/** The options of all formats together. */
export type ExportOptions = {
  [Name in NameIn<AnyOptions>]?: Extract<AnyOptions, Record<Name, unknown>>[Name];
};

export const defaultOptions = (format: ExportFormat): OptionValues =>
  initialValues(FORMATS[format].options);

export function checkFormat(format: unknown): ExportFormat {
  if (isOneOf(EXPORT_FORMATS, format)) return format;
  const known = EXPORT_FORMATS.join(', ');
  throw new Error(`There is no format ${quote(String(format))}. The formats are ${known}.`);
}
