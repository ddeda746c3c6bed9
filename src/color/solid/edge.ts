import { luminanceOfTone } from '../contrast.ts';
import type { Triple } from '../math.ts';
import { overshoot, type Gamut } from './gamuts.ts';
import type { Space } from './spaces.ts';

/**
 * Near yellow, blue and white, rising chroma can leave a gamut and enter it again. It never returns
 * once it is this far outside.
 */
export const NO_RETURN = 0.06;

const STEPS_TO_RIM = 30;
const HALVINGS = 10;

export interface Reached {
  chroma: number;
  linear: Triple;
}

/** The colour of a hue and tone with as much of the chroma asked for as a gamut holds. */
export function reachChroma(space: Space, [tone, asked, hue]: Triple, gamut: Gamut): Reached {
  const y = luminanceOfTone(tone);
  let best: Reached = { chroma: 0, linear: [y, y, y] };
  if (asked <= 0 || tone <= 0 || tone >= 100) return best;

  const ray = space.rayAtTone(hue, tone);
  function attempt(chroma: number): number {
    const linear = ray(chroma);
    const beyond = linear ? overshoot(linear, gamut) : Infinity;
    if (linear && beyond <= 0) best = { chroma, linear };
    return beyond;
  }

  const step = space.rim / STEPS_TO_RIM;
  let chroma = 0;
  do chroma = Math.min(asked, chroma + step);
  while (attempt(chroma) < NO_RETURN && chroma < asked);

  let tooMuch = Math.min(asked, best.chroma + step);
  for (let halving = 0; halving < HALVINGS && best.chroma < asked; halving++) {
    const middle = (best.chroma + tooMuch) / 2;
    if (attempt(middle) > 0) tooMuch = middle;
  }
  return best;
}
