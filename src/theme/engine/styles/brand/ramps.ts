// The palettes of the Brand style. A colour that was not given is made up here, as a seed would be.
import { along, type Curve } from '../../../../color/curve.ts';
import { oklchAtTone } from '../../../../color/oklch-tone.ts';
import type { RgbGamut, Swatch } from '../../../../color/rgb.ts';
import { bendingRamp } from '../../../ramp.ts';
import type { Mode, Status } from '../../../roles.ts';
import type { ThemeSettings } from '../../../settings/schema.ts';
import { vividnessOf } from '../../../steps/color-steps.ts';
import { GREY_CHROMA, greyLeader, greyRamp } from '../../../steps/grey-steps.ts';
import type { OklchRamp } from '../../../types.ts';
import { chosenPage } from '../../stages/page.ts';
import type { CoreRamps, Seeds } from '../style.ts';

/**
 * The tertiary's hue by the brand's. It stays among teal, indigo and violet, which are clean at a
 * tone that takes white text, and which no status has.
 */
// prettier-ignore
const TERTIARY_HUES: Curve = [
  [0, 284], [25, 272], [45, 274], [100, 280], [128, 292], [150, 274], [185, 280], [220, 294],
  [245, 300], [245.01, 186], [290, 200], [325, 215], [348, 290], [360, 284],
];
/** By the brand's vividness. The tertiary of a grey is grey. */
// prettier-ignore
const TERTIARY_CHROMAS: Curve = [[0.02, 0], [0.045, 0.12], [0.12, 0.12], [0.18, 0.18]];

const tertiaryFor = (primary: OklchRamp, gamut: RgbGamut): Swatch =>
  oklchAtTone(
    along(TERTIARY_HUES, primary.hue),
    along(TERTIARY_CHROMAS, vividnessOf(primary)),
    48,
    gamut,
  );

/** By the brand's hue: beside an orange, the error red leans to crimson. */
// prettier-ignore
const ERROR_HUES: Curve = [[24, 27], [40, 20], [60, 21], [80, 27]];

/** Hue, chroma and tone. The tones differ, so that dichromats can tell the statuses apart. */
const STATUSES: Record<Status, [number, number, number]> = {
  success: [156, 0.165, 63],
  warning: [76, 0.165, 79],
  info: [250, 0.16, 48],
};

export const brandStatusSeed = (status: Status): string =>
  oklchAtTone(...STATUSES[status], 'srgb').hex;

/** A neutral seed may be as colourful as slate, and no more: it is there to make greys. */
const MOST_GREY_CHROMA = 0.045;

export function brandRamps(settings: ThemeSettings, seeds: Seeds, mode: Mode): CoreRamps {
  const gamut: RgbGamut = settings.gamut;
  const primary = bendingRamp(seeds.primary, gamut);
  const isGrey = primary.chroma < GREY_CHROMA;
  const given = (seed: Swatch | undefined) => seed && bendingRamp(seed, gamut);
  const made = (hue: number, chroma: number, tone: number) =>
    bendingRamp(oklchAtTone(hue, chroma, tone, gamut), gamut);
  const givenGrey = (seed: Swatch | undefined) => {
    const ramp = given(seed);
    return ramp && { ...ramp, chroma: Math.min(MOST_GREY_CHROMA, vividnessOf(ramp)) };
  };

  const leader = greyLeader(primary, mode, chosenPage(settings, mode));
  const neutral = givenGrey(seeds.neutral) ?? greyRamp(settings.greyTint, leader);
  return {
    primary,
    secondary: given(seeds.secondary) ?? {
      ...neutral,
      chroma: Math.min(0.025, neutral.chroma),
      pivot: 27,
    },
    tertiary: bendingRamp(seeds.tertiary ?? tertiaryFor(primary, gamut), gamut),
    error: given(seeds.error) ?? made(isGrey ? 27 : along(ERROR_HUES, primary.hue), 0.21, 47),
    neutral,
    neutralVariant: givenGrey(seeds.neutralVariant) ?? neutral,
  };
}
