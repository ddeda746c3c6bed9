import type { FaceDescription } from '../../theme/tokens/font-files.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { FONT_KEYS, type FontKey } from './font-families.ts';

export type FontChange = Partial<Record<FontKey, string>>;

/**
 * Where the families in some dropped files go. A monospace family is for code. Of the others the
 * first is for headings and the last for body text, so a single one is both. Files for a family that
 * the theme already names only supply what was missing, and change nothing.
 */
export function usesOf(faces: readonly FaceDescription[], settings: ThemeSettings): FontChange {
  const named = FONT_KEYS.map((key) => settings[key].toLowerCase());
  const fresh = faces.filter(({ family }) => !named.includes(family.toLowerCase()));
  const mono = fresh.find(({ isMonospace }) => isMonospace);
  const text = fresh.filter(({ isMonospace }) => !isMonospace);
  const [heading, body] = [text.at(0), text.at(-1)];
  return {
    ...(heading && body && { headingFont: heading.family, bodyFont: body.family }),
    ...(mono && { monoFont: mono.family }),
  };
}
