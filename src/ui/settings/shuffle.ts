import { lerp } from '../../color/math.ts';
import { oklchAtTone } from '../../color/oklch-tone.ts';

/** Any hue, at a chroma and tone that a brand might have. */
export function randomSeed(): string {
  const [chroma, tone] = [lerp(0.09, 0.21, Math.random()), lerp(38, 68, Math.random())];
  return oklchAtTone(Math.random() * 360, chroma, tone, 'srgb').hex;
}
