import { parseColor } from '../../color/parse.ts';
import { isThemeLink, readLink } from '../../theme/settings/link.ts';
import { wholeSettings } from '../../theme/settings/restore.ts';
import { defaultSettings, type ThemeSettings } from '../../theme/settings/schema.ts';
import { readThemeRecord } from '../../theme/settings/theme-file.ts';

/** Reads a colour, a link, a bare fragment or a theme file's text. Throws with the cause. */
export function readTheme(text: string): ThemeSettings {
  if (text.trimStart().startsWith('{')) {
    const restored = readThemeRecord(JSON.parse(text));
    if (!restored) throw new Error('This JSON is not a Tonewright theme file.');
    return wholeSettings(restored);
  }
  if (isThemeLink(text)) return wholeSettings(readLink(text));
  return { ...defaultSettings(), primary: parseColor(text).text };
}
