import { contrastRatio, toneOf } from '../../color/contrast.ts';
import type { Swatch } from '../../color/rgb.ts';
import { TEXT_TARGET } from './pairs.ts';

/** A lighter colour would have to deepen so far that it was no longer the brand's. */
const LIGHTEST_MID_TONE = 66;

/** True for a mid tone: white text fails on it, but passes on a slightly deeper fill. */
export const takesWhiteLabel = (fill: Swatch): boolean =>
  contrastRatio(fill, { hex: '#ffffff' }) < TEXT_TARGET && toneOf(fill.hex) <= LIGHTEST_MID_TONE;
