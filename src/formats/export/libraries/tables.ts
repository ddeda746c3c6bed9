import { isOneOf, keysOf } from '../../../lib/records.ts';
import { android, compose, flutter } from '../apps/painted.ts';
import { bootstrap } from './bootstrap/table.ts';
import { daisyui } from './daisyui/table.ts';
import { angularMaterial, materialWeb } from './material/table.ts';
import { mui } from './mui/table.ts';
import { radixThemes } from './radix/table.ts';
import { shadcn } from './shadcn/table.ts';
import type { Library } from './slots/library.ts';

/** What each library paints, by the name of the format that is written for it. */
export const LIBRARIES = {
  shadcn,
  mui,
  bootstrap,
  'angular-material': angularMaterial,
  daisyui,
  'radix-themes': radixThemes,
  css: materialWeb,
  flutter,
  compose,
  android,
} satisfies Record<string, Library>;

export const CHECKED_FORMATS = keysOf(LIBRARIES);

export const libraryOf = (format: string): Library | null =>
  isOneOf(CHECKED_FORMATS, format) ? LIBRARIES[format] : null;
