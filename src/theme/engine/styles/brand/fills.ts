// The solid colours of the Brand style, and the labels on them.
import { contrastRatio } from '../../../../color/contrast.ts';
import type { RgbGamut, Swatch } from '../../../../color/rgb.ts';
import { GRAPHIC_TARGET, HIGH_TARGET } from '../../../contrast/pairs.ts';
import { fillForWhiteLabel, takesWhiteLabel } from '../../../contrast/white-label.ts';
import { vividnessOf } from '../../../steps/color-steps.ts';
import { bendingRamp } from '../../../ramp.ts';
import { exactPigment, pigmentAt, toReach, type Pigment } from '../../stages/pigment.ts';
import { GREY_CHROMA } from '../../../steps/grey-steps.ts';

const WHITE: Swatch = { hex: '#ffffff' };

/** A grey up to this tone is a black brand. */
const DARKEST_GREY = 30;
const LABEL_TONE = 7;
/** About the colour of a dark label. In the high schemes it stays, and the fill moves instead. */
const DARK_LABEL: Swatch = { hex: '#161616' };

export function withWhiteLabel(fill: Pigment, gamut: RgbGamut): Pigment {
  const deeper = fillForWhiteLabel(fill.color, gamut);
  return deeper ? { ...exactPigment(deeper, fill.ramp, fill.palette), origin: fill.origin } : fill;
}

/** A colour as it is if it shows on the dark page, and otherwise its least lighter tone that does. */
export function onDarkPage(fill: Pigment, page: Swatch, gamut: RgbGamut): Pigment {
  if (contrastRatio(fill.color, page) >= GRAPHIC_TARGET) return fill;
  const own = bendingRamp(fill.color, gamut);
  if (own.chroma < GREY_CHROMA && fill.tone <= DARKEST_GREY) {
    // The blacker a brand is, the whiter it turns.
    const ramp = { ...fill.ramp, chroma: fill.ramp.chroma / 2 };
    return pigmentAt(ramp, fill.palette, 97 - fill.tone / 2, 'style');
  }
  // At its own chroma a lightened navy would be slate.
  const ramp = { ...fill.ramp, chroma: Math.max(fill.ramp.chroma, vividnessOf(own)) };
  const lighter = pigmentAt(ramp, fill.palette, Math.max(fill.tone, 36), 'style');
  return toReach(lighter, [page], GRAPHIC_TARGET);
}

/** For the high schemes: the least change that lets a label, and in dark mode the page, reach 7:1. */
export function forHighContrast(fill: Pigment, darkPage: Swatch | null): Pigment {
  if (darkPage) return toReach(fill, [DARK_LABEL], HIGH_TARGET);
  return toReach(fill, [takesWhiteLabel(fill.color) ? WHITE : DARK_LABEL], HIGH_TARGET);
}

/** White where white passes, and otherwise near black, with a trace of the fill's hue. */
export function labelOn(fill: Pigment, target: number): Pigment {
  const { ramp, palette } = fill;
  if (takesWhiteLabel(fill.color)) return pigmentAt(ramp, palette, 100, 'style');
  const dark = pigmentAt(
    { ...ramp, chroma: Math.min(ramp.chroma, 0.02) },
    palette,
    LABEL_TONE,
    'style',
  );
  return toReach(dark, [fill.color], target);
}
