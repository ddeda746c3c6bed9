// A scale of one constant hue does not look like one colour: light orange turns pink, and dark
// yellow turns olive. These curves give the turn in degrees, by OKLCH hue, that prevents it.
import { along, type Curve } from './curve.ts';
import { clamp, lerp } from './math.ts';

// prettier-ignore
const WHEN_LIGHTER: Curve = [
  [0, -4], [24, -5], [33, 2], [45, 20], [65, 18], [84, 13], [102, 0], [126, -4], [150, 0],
  [190, 0], [222, -8], [252, -8], [270, 0], [290, 7], [320, 3], [346, -4], [360, -4],
];

// prettier-ignore
const WHEN_DARKER: Curve = [
  [0, -2], [24, -4], [33, -4], [45, -16], [62, -18], [84, -18], [101, -22], [111, -24], [118, 8],
  [128, 6], [150, 2], [190, 2], [218, 12], [240, 6], [260, 0], [346, -3], [360, -2],
];

/** Near black, olive hardly shows, and the same turn would make yellow brown and orange red. */
// prettier-ignore
const WHEN_NEAR_BLACK: Curve = [
  [0, -1], [24, -2], [33, 0], [45, 8], [60, 0], [84, -8], [101, -11], [111, -12], [118, 5],
  [150, 2], [190, 2], [218, 8], [240, 4], [260, 0], [360, -1],
];
const NEAR_BLACK_TONE = 15;
/** The tone of coloured text on white, from which up `WHEN_DARKER` holds in full. */
const TEXT_TONE = 45;

/** The turn is complete this many tones from where it starts. */
const REACH = 40;
const DARK_TONE = 35;
/** Up to this tone, a dark colour can be lightened with no turn. */
const MIDDLE_TONE = 55;

/** How far the hue of a colour of tone `from` should turn on its way to tone `to`. */
export function hueBend(hue: number, from: number, to: number): number {
  if (to < from) {
    // A colour that is dark already has the hue that suits dark tones.
    const way = Math.min(1, (from - to) / REACH) * clamp((from - DARK_TONE) / REACH, 0, 1);
    const lightness = clamp((to - NEAR_BLACK_TONE) / (TEXT_TONE - NEAR_BLACK_TONE), 0, 1);
    return lerp(along(WHEN_NEAR_BLACK, hue), along(WHEN_DARKER, hue), lightness) * way;
  }
  return along(WHEN_LIGHTER, hue) * clamp((to - Math.max(from, MIDDLE_TONE)) / REACH, 0, 1);
}
