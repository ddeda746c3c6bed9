import { clamp } from '../../../../color/math.ts';
import { LONGEST_NAME } from '../../../../theme/settings/field.ts';
import { FIELDS, type ThemeSettings } from '../../../../theme/settings/schema.ts';
import type { OtherValue } from '../../findings.ts';
import { wordsOf } from '../../names.ts';
import { firstFamily, pixelsOf } from '../../../../theme/settings/imported/css-text.ts';

/** Words of the path that lead to a value and say nothing about it. */
const PATH_WORDS = /^(?:theme|extend|config|tokens|shape|typography|global|bs|default|base)$/;

const RADIUS = /^(?:border|corner)?radius$/;
const FONTS = {
  bodyFont: /^(?:fontfamily|(?:fonts?|fontfamily|family)(?:sans|sansserif|body))$/,
  headingFont: /^(?:(?:fonts?|fontfamily|family)(?:heading|display)|headingsfontfamily)$/,
  monoFont: /^(?:fonts?|fontfamily|family)(?:mono|monospace)$/,
};
const SYSTEM_FONT = /^(?:-apple|ui-|system|blinkmac|sfmono|sans-serif$|serif$|monospace$)/i;
const NO_FONT = /^(?:inherit$|null$|[\d.$-]|$)|[()\p{C}]/iu;

/** The font setting for a stack: its first family, or one of the system's stacks. */
function fontOf(stack: string): string | undefined {
  const family = firstFamily(stack).replace(/ Variable$/, '');
  if (SYSTEM_FONT.test(family)) {
    if (/mono/i.test(family)) return 'system-mono';
    return /^(?:ui-)?serif$/i.test(family) ? 'system-serif' : 'system';
  }
  return NO_FONT.test(family) || family.length > LONGEST_NAME ? undefined : family;
}

/** The radius and the fonts, where a file has them under their usual names. Adds those to `used`. */
export function shapeAndType(others: readonly OtherValue[], used: Set<OtherValue>) {
  const settings: Partial<ThemeSettings> = {};
  for (const other of others) {
    const key = wordsOf(other.name.slice(0, 100))
      .filter((word) => !PATH_WORDS.test(word))
      .join('');
    if (RADIUS.test(key) && pixelsOf(other.text) >= 0) {
      const radius = clamp(Math.round(pixelsOf(other.text)), FIELDS.radius.min, FIELDS.radius.max);
      if ((settings.radius ??= radius) === radius) used.add(other);
    }
    for (const font of ['bodyFont', 'headingFont', 'monoFont'] as const) {
      const family = FONTS[font].test(key) && !other.isUnread ? fontOf(other.text) : undefined;
      if (family && (settings[font] ??= family) === family) used.add(other);
    }
  }
  if (settings.bodyFont) settings.headingFont ??= settings.bodyFont;
  return settings;
}
