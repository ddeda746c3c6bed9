import { hexFromOklch } from '../fit-chroma.ts';
import { lerp } from '../math.ts';
import { oklchOf } from '../oklab.ts';

export type Side = 'darker' | 'lighter';

export const END_OF: Record<Side, string> = { darker: '#000000', lighter: '#ffffff' };

/**
 * The first colour of the seed's hue and chroma that passes a test, going darker from white or
 * lighter from black. The test sees the rounded hex, so what it accepts is what gets exported.
 */
export function firstPassing(
  seed: string,
  side: Side,
  passes: (hex: string) => boolean,
): string | null {
  const [, chroma, hue] = oklchOf({ hex: seed });
  let [failing, passing] = side === 'darker' ? [1, 0] : [0, 1];
  const start = hexFromOklch([failing, 0, 0]);
  if (passes(start)) return start;
  let best = END_OF[side];
  if (!passes(best)) return null;
  for (let round = 0; round < 14; round++) {
    const middle = lerp(failing, passing, 0.5);
    const hex = hexFromOklch([middle, chroma, hue]);
    if (passes(hex)) [passing, best] = [middle, hex];
    else failing = middle;
  }
  return best;
}
