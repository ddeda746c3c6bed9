import { linearGradient, orderedStops, type Gradient } from '../../../color/gradient.ts';
import { isGrey } from '../../../color/rgb.ts';
import { BLEND_SPACES } from '../parts/blend-spaces.ts';

/** Why a browser, left to do the blending, would draw something else; null if it would not. */
export function whyNoShortForm(gradient: Gradient): string | null {
  if (gradient.easing !== 'linear') return 'CSS has no easing for gradients';
  const hasGrey = orderedStops(gradient).some(({ hex }) => isGrey(hex));
  if (!hasGrey || !gradient.space.endsWith('lch')) return null;
  // Writing the hue as `none` does not help.
  return `Chromium gives white and grey a stray hue in ${BLEND_SPACES[gradient.space].label}`;
}

export function shortCss(gradient: Gradient): string {
  const { angle, space, hue } = gradient;
  const direction = BLEND_SPACES[space].hasHue && hue !== 'shorter' ? ` ${hue} hue` : '';
  return linearGradient(angle, orderedStops(gradient), ` in ${space}${direction}`);
}
