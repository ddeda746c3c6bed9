import { isOneOf } from '../../../lib/records.ts';
import { ACCENTS, type CorePalette } from '../../../theme/roles.ts';
import { exactKey, type ThemeSettings } from '../../../theme/settings/schema.ts';
import { STYLES, uses2025Rules } from '../../../theme/settings/styles.ts';

/** Why a seed may not come out as typed in this style. */
export function seedCaveat(palette: CorePalette, settings: ThemeSettings): string | undefined {
  const { style } = settings;
  const name = STYLES[style].label;
  if (!isOneOf(ACCENTS, palette)) {
    const isGrey = style === 'monochrome' || style === 'rainbow';
    return isGrey
      ? `${name} keeps surfaces grey. Give them chroma under Hue and chroma.`
      : undefined;
  }
  if (palette === 'error' || settings[exactKey(palette)]) return undefined;
  if (style === 'monochrome') return `${name} makes this grey, unless it is exact.`;
  const turnsAccents = (style === 'vibrant' || style === 'expressive') && !uses2025Rules(settings);
  const turns =
    (turnsAccents && palette !== 'primary') || (style === 'fruit-salad' && palette === 'secondary');
  return turns ? `${name} turns this hue, unless it is exact.` : undefined;
}
