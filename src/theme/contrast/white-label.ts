import { toneOf } from '../../color/contrast.ts';
import type { RgbGamut, Swatch } from '../../color/rgb.ts';
import { bendingRamp } from '../ramp.ts';
import { meets, nearestTone } from './nearest-tone.ts';
import { TEXT_TARGET } from './pairs.ts';

const WHITE_TEXT = [{ color: { hex: '#ffffff' }, target: TEXT_TARGET }];

/** A lighter colour would have to deepen so far that it was no longer the brand's. */
const LIGHTEST_MID_TONE = 66;

export const takesWhiteLabel = (fill: Swatch): boolean => meets(fill, WHITE_TEXT);

/** A mid tone, deepened by the least that lets white text pass. Null for any other colour. */
export function fillForWhiteLabel(color: Swatch, gamut: RgbGamut): Swatch | null {
  const tone = toneOf(color.hex);
  if (takesWhiteLabel(color) || tone > LIGHTEST_MID_TONE) return null;
  return nearestTone(bendingRamp(color, gamut), tone, WHITE_TEXT)?.color ?? null;
}
