import { isRecord } from '../../lib/records.ts';
import { restoreSettings, type Restored } from './restore.ts';
import { changedKeys, FORMAT_VERSION, type ThemeSettings } from './schema.ts';

/** Settings as they are stored: in a theme file, in the library, and embedded in exports. */
export interface ThemeRecord {
  /** The format version. */
  tonewright: number;
  settings: Partial<ThemeSettings>;
}

export const THEME_FILE_EXTENSION = '.tonewright.json';

export const toThemeRecord = (settings: ThemeSettings): ThemeRecord => ({
  tonewright: FORMAT_VERSION,
  settings: Object.fromEntries(changedKeys(settings).map((key) => [key, settings[key]])),
});

export const writeThemeFile = (settings: ThemeSettings): string =>
  `${JSON.stringify(toThemeRecord(settings), null, 2)}\n`;

/** Null if the value is not a theme record at all. */
export function readThemeRecord(value: unknown): Restored | null {
  if (!isRecord(value) || !('tonewright' in value) || !isRecord(value.settings)) return null;
  return restoreSettings(value.settings, value.tonewright);
}
