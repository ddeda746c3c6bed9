import { hctOf } from '../../../color/hct.ts';
import { clamp, lerp, wrapHue } from '../../../color/math.ts';
import { isGrey, type Swatch } from '../../../color/rgb.ts';
import { rampThrough, hctChromaOf, withHctChroma } from '../../ramp.ts';
import { isOneOf, recordOf } from '../../../lib/records.ts';
import { ACCENTS, CORE_PALETTES, type Mode } from '../../roles.ts';
import { exactKey, swapped, type ThemeSettings } from '../../settings/schema.ts';
import { sourceSeed, type CoreRamps, type Seeds, type Style } from '../styles/style.ts';
import type { Ramp } from '../../types.ts';

/** In HCT chroma: up to `grey` a seed caps its palette; from `colourful` the style decides. */
const NEAR_GREY = { grey: 8, colourful: 14 };
/** A seed chosen for the neutrals is faint by nature, so far less counts as a tint there. */
const NEAR_GREY_NEUTRAL = { grey: 3.5, colourful: 5 };

function keepGrey(ramp: Ramp, seed: Swatch, { grey, colourful }: typeof NEAR_GREY): Ramp {
  if (isGrey(seed.hex)) return { ...ramp, chroma: 0 };
  const { chroma } = hctOf(seed.hex);
  const freedom = clamp((chroma - grey) / (colourful - grey), 0, 1);
  if (freedom === 1 || hctChromaOf(ramp) <= chroma) return ramp;
  return withHctChroma(ramp, lerp(chroma, hctChromaOf(ramp), freedom));
}

/** The whole-theme turn of hue and change of saturation. Tones, and so contrast, stay. */
export function shifted<Kind extends Ramp>(
  ramp: Kind,
  { hueShift, saturation }: ThemeSettings,
): Kind {
  return { ...ramp, hue: wrapHue(ramp.hue + hueShift), chroma: ramp.chroma * (saturation / 100) };
}

/** The six palettes as the style and their seeds make them, before whole-theme changes. */
export function seededRamps(settings: ThemeSettings, style: Style, seeds: Seeds, mode: Mode) {
  const styled = style.ramps(seeds, mode);
  return recordOf(CORE_PALETTES, (palette) => {
    const own = seeds[palette];
    const source = palette === 'error' ? own : sourceSeed(seeds, palette);
    let ramp = styled[palette];
    // A step style keeps every seed as it is, grey or not.
    const isToneMap = 'tones' in style;
    if (isToneMap && own && isOneOf(ACCENTS, palette) && settings[exactKey(palette)]) {
      ramp = rampThrough(own, ramp);
    } else if (isToneMap && source && settings.greys) {
      const isNeutralSeed = palette.startsWith('neutral') && source !== seeds.primary;
      ramp = keepGrey(ramp, source, isNeutralSeed ? NEAR_GREY_NEUTRAL : NEAR_GREY);
    }
    const chroma = settings.chroma[palette];
    return chroma === undefined ? ramp : withHctChroma(ramp, chroma);
  });
}

export const transformedRamps = (ramps: CoreRamps, settings: ThemeSettings): CoreRamps =>
  recordOf(CORE_PALETTES, (palette) => shifted(ramps[swapped(palette, settings)], settings));
