// An error or status colour that the user did not give moves in tone until it can be told apart.
import { contrastRatio } from '../../../../color/contrast.ts';
import { deltaEOk } from '../../../../color/oklab.ts';
import type { Swatch } from '../../../../color/rgb.ts';
import { LEAST_DISTINCT } from '../../../contrast/distinct.ts';
import { GRAPHIC_TARGET } from '../../../contrast/pairs.ts';
import { roleIn } from '../../../lookup.ts';
import type { Pigments } from '../../stages/pigment.ts';
import { dichromatGap, firstClear } from './apart.ts';

/** In order of preference. A red keeps white text if it can; between 50 and 58 no text looks good on it. */
const OTHER_TONES = {
  error: [45, 43, 49, 41, 39, 37, 35, 33, 31, 29, 60, 64, 66, 68, 70, 72],
  warning: [81, 83, 85, 76],
  success: [65, 67, 69, 60, 58, 56, 54, 49, 47, 46, 45, 44, 72, 75],
  info: [45, 42, 39, 56, 60, 64, 68, 72, 76],
};

/** A little more than the Contrast view asks, so that the difference is plain. */
const ERROR_GAP = LEAST_DISTINCT.status + 0.01;

export function withSignalsApart(
  fills: Pigments,
  isGiven: (id: string) => boolean,
  darkPage: Swatch | null,
): Pigments {
  const result = { ...fills };
  const colorOf = (id: string) => roleIn(result, id).color;
  const shows = (color: Swatch) => !darkPage || contrastRatio(color, darkPage) >= GRAPHIC_TARGET;
  const settled = Object.keys(OTHER_TONES).filter(isGiven);
  for (const [id, tones] of Object.entries(OTHER_TONES)) {
    if (isGiven(id)) continue;
    const gapOf = dichromatGap(settled.map(colorOf));
    const scoreOf = (color: Swatch) =>
      id === 'error'
        ? deltaEOk(color, colorOf('primary')) / ERROR_GAP
        : gapOf(color) / (LEAST_DISTINCT.status + 0.004);
    result[id] = firstClear(roleIn(fills, id), tones, (color) =>
      shows(color) ? scoreOf(color) : 0,
    );
    settled.push(id);
  }
  return result;
}
