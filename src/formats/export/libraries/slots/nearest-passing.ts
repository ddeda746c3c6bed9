import { toneOf } from '../../../../color/contrast.ts';
import { swatchOf } from '../../../../color/rgb.ts';
import { asBending, oklchRamp, rampColor } from '../../../../theme/ramp.ts';
import { opaque, type SlotColor } from './paint.ts';

type Test = (color: SlotColor) => boolean;

/** The colour with the least more opacity that passes. Opacity goes by the steps of a hex. */
function moreOpaque(color: SlotColor, passes: Test): SlotColor | null {
  for (let step = Math.floor(color.alpha * 255) + 1; step <= 255; step++) {
    const candidate = { ...swatchOf(color), alpha: step / 255 };
    if (passes(candidate)) return candidate;
  }
  return null;
}

/** Goes out by whole tones in both directions, and then finds the tenth within the last one. */
function nearestInTone(color: SlotColor, passes: Test): SlotColor | null {
  // The hue bends as the theme's own steps do, so that a darker yellow is gold and not olive.
  const ramp = asBending(oklchRamp(color, color.p3 ? 'p3' : 'srgb', 0));
  const start = toneOf(color.hex);
  const tryOffset = (offset: number) => {
    const candidate = opaque(rampColor(ramp, start + offset));
    return passes(candidate) ? candidate : null;
  };
  for (let distance = 1; distance <= 100; distance++) {
    for (const direction of [-1, 1]) {
      const isInRange = Math.abs(start + direction * distance - 50) < 51;
      const found = isInRange && tryOffset(direction * distance);
      if (!found) continue;
      for (let tenths = 9; tenths > 0; tenths--) {
        const nearer = tryOffset(direction * (distance - tenths / 10));
        if (nearer) return nearer;
      }
      return found;
    }
  }
  return null;
}

/** The least change that passes: more opacity for a translucent colour, and else another tone. */
export const nearestPassing = (color: SlotColor, passes: Test): SlotColor | null =>
  moreOpaque(color, passes) ?? nearestInTone(color, passes);
