import { swatchFromText } from '../../../color/parse.ts';
import type { RgbGamut } from '../../../color/rgb.ts';
import { CORE_PALETTES, type Mode } from '../../roles.ts';
import { darkSeedKey, type ThemeSettings } from '../../settings/schema.ts';
import type { Seeds } from '../styles/style.ts';
import { canUseP3 } from '../../settings/styles.ts';

export const gamutOf = ({ style, gamut }: ThemeSettings): RgbGamut =>
  canUseP3(style) ? gamut : 'srgb';

export function seedsFor(settings: ThemeSettings, mode: Mode): Seeds {
  const gamut = gamutOf(settings);
  const seeds: Seeds = { primary: swatchFromText(settings.primary, gamut) };
  for (const palette of CORE_PALETTES) {
    const text = (mode === 'dark' ? settings[darkSeedKey(palette)] : null) ?? settings[palette];
    if (text !== null) seeds[palette] = swatchFromText(text, gamut);
  }
  return seeds;
}
