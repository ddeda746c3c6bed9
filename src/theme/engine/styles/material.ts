import { DynamicScheme, TonalPalette, Variant } from '@material/material-color-utilities';
import { hctOf } from '../../../color/hct.ts';
import type { Swatch } from '../../../color/rgb.ts';
import { recordOf } from '../../../lib/records.ts';
import { CORE_PALETTES, type CorePalette, type Mode } from '../../roles.ts';
import type { ThemeSettings } from '../../settings/schema.ts';
import { uses2025Rules, type StyleOf } from '../../settings/styles.ts';
import {
  followsSeedTone,
  materialTones,
  paletteArguments,
  type MaterialRules,
} from './material-tones.ts';
import { sourceSeed, type Seeds, type ToneStyle } from './style.ts';

const VARIANTS: Record<StyleOf<'material'>, Variant> = {
  'tonal-spot': Variant.TONAL_SPOT,
  vibrant: Variant.VIBRANT,
  expressive: Variant.EXPRESSIVE,
  neutral: Variant.NEUTRAL,
  fidelity: Variant.FIDELITY,
  content: Variant.CONTENT,
  monochrome: Variant.MONOCHROME,
  rainbow: Variant.RAINBOW,
  'fruit-salad': Variant.FRUIT_SALAD,
};

type PaletteMaker = (wanted: CorePalette, seed: Swatch, mode: Mode) => TonalPalette;

/** The palette that Google's library makes from a seed. */
function libraryPalette(rules: MaterialRules, wanted: CorePalette, seed: Swatch, mode: Mode) {
  const sourceColorHct = hctOf(seed.hex);
  const unused = TonalPalette.fromHct(sourceColorHct);
  const scheme = new DynamicScheme({
    sourceColorHct,
    variant: rules.variant,
    specVersion: rules.specVersion,
    isDark: mode === 'dark',
    contrastLevel: 0,
    ...paletteArguments((palette) => (palette === wanted ? undefined : unused)),
  });
  return scheme[`${wanted}Palette`];
}

/** The library knows one seed. More seeds follow FlexSeedScheme under the 2021 rules. */
function hueAndChroma(
  rules: MaterialRules,
  make: PaletteMaker,
  palette: CorePalette,
  seeds: Seeds,
  mode: Mode,
) {
  const own = seeds[palette];
  if (palette === 'error') {
    return own ? hctOf(own.hex) : make(palette, seeds.primary, mode);
  }
  if (own && palette === 'tertiary' && followsSeedTone(rules.variant)) return hctOf(own.hex);

  const seed = sourceSeed(seeds, palette);
  const made = make(palette, seed, mode);
  const turnsTertiary = rules.variant === Variant.TONAL_SPOT || rules.variant === Variant.RAINBOW;
  // A turn of hue is there to invent a colour, so a seed chosen for this palette is spared it.
  const keepsHue =
    seed !== seeds.primary &&
    (rules.specVersion === '2025' || (palette === 'tertiary' && turnsTertiary));
  return keepsHue ? { hue: hctOf(seed.hex).hue, chroma: made.chroma } : made;
}

export function materialStyle(id: StyleOf<'material'>, settings: ThemeSettings): ToneStyle {
  const rules: MaterialRules = {
    variant: VARIANTS[id],
    specVersion: uses2025Rules(settings) ? '2025' : '2021',
    deepOnContainer: settings.deepOnContainer,
  };
  // Some palettes take hundreds of solves, and only the 2025 ones differ by mode.
  const made = new Map<string, TonalPalette>();
  const make: PaletteMaker = (wanted, seed, mode) => {
    const key = wanted + seed.hex + (rules.specVersion === '2025' ? mode : '');
    const palette = made.get(key) ?? libraryPalette(rules, wanted, seed, mode);
    made.set(key, palette);
    return palette;
  };
  return {
    ramps: (seeds, mode) =>
      recordOf(CORE_PALETTES, (palette) => {
        const { hue, chroma } = hueAndChroma(rules, make, palette, seeds, mode);
        return { space: 'hct', hue, chroma, softYellow: rules.specVersion === '2021' };
      }),
    tones: (request) => materialTones(rules, request),
  };
}
