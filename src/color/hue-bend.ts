// A scale of one constant hue does not look like one colour: light orange turns pink, and dark
// yellow turns olive. These curves give the turn in degrees, by OKLCH hue, that prevents it.
import { along, type Curve } from './curve.ts';
import { clamp } from './math.ts';

// prettier-ignore
const WHEN_LIGHTER: Curve = [
  [0, -4], [24, -5], [33, 2], [45, 20], [65, 18], [84, 13], [102, 0], [126, -4], [150, 0],
  [190, 0], [222, -8], [252, -8], [270, 0], [290, 7], [320, 3], [346, -4], [360, -4],
];

// prettier-ignore
const WHEN_DARKER: Curve = [
  [0, -2], [24, -4], [33, 0], [45, 4], [60, -4], [84, -16], [101, -22], [111, -24], [118, 8],
  [128, 6], [150, 2], [190, 2], [218, 12], [240, 6], [260, 0], [346, -3], [360, -2],
];

/** By tone. Near black, olive hardly shows, and a full turn would make yellow a plain brown. */
// prettier-ignore
const NEAR_BLACK: Curve = [[15, 0.5], [40, 1]];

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
    return along(WHEN_DARKER, hue) * way * along(NEAR_BLACK, to);
  }
  return along(WHEN_LIGHTER, hue) * clamp((to - Math.max(from, MIDDLE_TONE)) / REACH, 0, 1);
}
