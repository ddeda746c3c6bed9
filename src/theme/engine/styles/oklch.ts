import { wrapHue } from '../../../color/math.ts';
import type { Swatch } from '../../../color/rgb.ts';
import { oklchRamp } from '../../ramp.ts';
import type { ThemeSettings } from '../../settings/schema.ts';
import { baselineTones } from './material-tones.ts';
import { sourceSeed, type Seeds, type ToneStyle } from './style.ts';

/** Material's error palette at its most colourful. */
const ERROR_RED: Swatch = { hex: '#de3730' };

/** A derived tertiary is a little quieter than the primary, so that it does not compete. */
const TERTIARY_FACTOR = 0.75;

export function oklchStyle(settings: ThemeSettings): ToneStyle {
  const through = (seed: Swatch, drift = settings.hueDrift) =>
    oklchRamp(seed, settings.gamut, drift);

  function neutral(seeds: Seeds, palette: 'neutral' | 'neutralVariant', chroma: number) {
    const ramp = through(sourceSeed(seeds, palette), 0);
    return { ...ramp, chroma };
  }

  return {
    ramps(seeds) {
      const primary = through(seeds.primary);
      return {
        primary,
        secondary: seeds.secondary
          ? through(seeds.secondary)
          : { ...primary, chroma: primary.chroma * settings.secondaryFactor },
        tertiary: seeds.tertiary
          ? through(seeds.tertiary)
          : {
              ...primary,
              hue: wrapHue(primary.hue + settings.tertiaryRotation),
              chroma: primary.chroma * TERTIARY_FACTOR,
            },
        error: through(seeds.error ?? ERROR_RED, 0),
        neutral: neutral(seeds, 'neutral', settings.neutralChroma),
        neutralVariant: neutral(seeds, 'neutralVariant', settings.neutralVariantChroma),
      };
    },
    tones: (request) => baselineTones(request, settings.deepOnContainer),
  };
}
