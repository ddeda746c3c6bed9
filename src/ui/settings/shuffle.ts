import { lerp } from '../../color/math.ts';
import { oklchAtTone } from '../../color/oklch-tone.ts';
import { edit } from '../../state/settings-store.ts';

/** Any hue, at a chroma and tone that a brand might have. */
export function shuffleSeed(): void {
  const [chroma, tone] = [lerp(0.09, 0.21, Math.random()), lerp(38, 68, Math.random())];
  edit({ primary: oklchAtTone(Math.random() * 360, chroma, tone, 'srgb').hex });
}
