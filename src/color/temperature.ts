import { HSV } from 'colorjs.io/fn';
import { coordsIn } from './convert.ts';
import { oklchOf } from './oklab.ts';

/** Below this OKLCH chroma a colour has too little hue to be warm or cool. */
const NEUTRAL_CHROMA = 0.005;

/** Cool is the half of the HSV wheel from green to violet. */
export function temperatureOf(hex: string): 'warm' | 'cool' | 'neutral' {
  if (oklchOf({ hex })[1] < NEUTRAL_CHROMA) return 'neutral';
  const [hue] = coordsIn(HSV, hex);
  return hue >= 90 && hue < 270 ? 'cool' : 'warm';
}
