import { toneOf } from '../../../color/contrast.ts';
import { orderedStops, type Gradient } from '../../../color/gradient.ts';
import { round } from '../../../color/math.ts';
import { oklabOf } from '../../../color/oklab.ts';
import { isGrey, rgbFromHex } from '../../../color/rgb.ts';
import { BLEND_SPACES } from '../parts/blend-spaces.ts';

/** Chromium gives a hex grey a stray hue, and blends towards that. `none` rules it out. */
const HUELESS: Partial<Record<Gradient['space'], (hex: string) => string>> = {
  oklch: (hex) => `oklch(${round(oklabOf({ hex })[0], 4)} 0 none)`,
  lch: (hex) => `lch(${round(toneOf(hex), 2)} 0 none)`,
  hsl: (hex) => `hsl(none 0% ${round(rgbFromHex(hex)[0] * 100, 2)}%)`,
};

/** Leaves the blending to the browser. */
export function shortCss(gradient: Gradient): string {
  const { angle, space, hue } = gradient;
  const direction = BLEND_SPACES[space].hasHue && hue !== 'shorter' ? ` ${hue} hue` : '';
  const stops = orderedStops(gradient).map(({ hex, position }) => {
    const color = isGrey(hex) ? (HUELESS[space]?.(hex) ?? hex) : hex;
    return `${color} ${position}%`;
  });
  return `linear-gradient(${angle}deg in ${space}${direction}, ${stops.join(', ')})`;
}
