import { distance } from '../../../../color/math.ts';
import { appearances } from '../../../../color/vision.ts';
import type { Swatch } from '../../../../color/rgb.ts';
import { pigmentAt, type Pigment } from '../../stages/pigment.ts';

/** Gives a measure of how far a colour is from the nearest of some others, for whoever sees least. */
export function dichromatGap(others: readonly Swatch[]): (color: Swatch) => number {
  const theirs = others.map(({ hex }) => appearances(hex));
  return ({ hex }) => {
    const own = appearances(hex);
    const gaps = theirs.flatMap((looks) => looks.map((lab, at) => distance(lab, own[at] ?? lab)));
    return Math.min(...gaps);
  };
}

/** A colour if it scores 1 or more; otherwise the first of some tones that does, or else the best. */
export function firstClear(
  start: Pigment,
  tones: readonly number[],
  scoreOf: (color: Swatch) => number,
): Pigment {
  let best = { pigment: start, score: scoreOf(start.color) };
  for (const tone of tones) {
    if (best.score >= 1) break;
    const pigment = pigmentAt(start.ramp, start.palette, tone, 'style');
    const score = scoreOf(pigment.color);
    if (score > best.score) best = { pigment, score };
  }
  return best.pigment;
}
