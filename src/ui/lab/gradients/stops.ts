import {
  blendBetween,
  orderedStops,
  sampleGradient,
  type Gradient,
} from '../../../color/gradient.ts';
import { leastBy } from '../../../color/ranking.ts';
import { MOST_GRADIENT_STOPS } from '../../../theme/settings/lab-fields.ts';

export const canAddStop = ({ stops }: Gradient): boolean => stops.length < MOST_GRADIENT_STOPS;

/** The colour that the gradient is drawn with at a position. */
export function hexAt(gradient: Gradient, position: number): string {
  const stops = sampleGradient(gradient);
  const from = stops.findLast((stop) => stop.position <= position);
  const towards = stops.find((stop) => stop.position > position);
  if (!from || !towards) return (from ?? towards)?.hex ?? '#000000';
  const blend = blendBetween(from.hex, towards.hex, { space: 'srgb', hue: 'shorter' });
  return blend((position - from.position) / (towards.position - from.position));
}

/** The new stop has the colour that was there. Without a position, it splits the widest gap. */
export function withStop(
  gradient: Gradient,
  position = widestGapMiddle(gradient),
): Gradient['stops'] {
  const stops = [...gradient.stops, { color: hexAt(gradient, position), position }];
  return stops.toSorted((a, b) => a.position - b.position);
}

function widestGapMiddle(gradient: Gradient): number {
  const edges = [0, ...orderedStops(gradient).map(({ position }) => position), 100];
  const gaps = edges.slice(1).map((end, index) => ({ start: edges[index] ?? 0, end }));
  const { start, end } = leastBy(gaps, (gap) => gap.start - gap.end);
  return Math.round((start + end) / 2);
}
