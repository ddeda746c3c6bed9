// The weights and limits are the figures of elixir-image/color (Apache-2.0).
import { distance, lerp, mapTriple, type Triple } from '../math.ts';
import { oklabOf } from '../oklab.ts';
import { leastBy } from '../ranking.ts';

interface Cluster {
  center: Triple;
  members: string[];
}

/** Stretches a and b, so that a difference in hue counts for more than one in lightness. */
const stretchedLab = (hex: string): Triple =>
  mapTriple(oklabOf({ hex }), (value, index) => (index ? value * Math.SQRT2 : value));

const chromaAt = ([, a, b]: Triple) => Math.hypot(a, b) / Math.SQRT2;
const COLORFUL = 0.03;

function mergeClosest(clusters: Cluster[]): Cluster[] {
  let closest: { first: Cluster; second: Cluster; gap: number } | undefined;
  for (const [index, first] of clusters.entries()) {
    for (const second of clusters.slice(index + 1)) {
      const gap = distance(first.center, second.center);
      if (!closest || gap < closest.gap) closest = { first, second, gap };
    }
  }
  if (!closest) return clusters;
  const { first, second } = closest;
  const members = [...first.members, ...second.members];
  const pull = second.members.length / members.length;
  const center = mapTriple(first.center, (value, i) => lerp(value, second.center[i], pull));
  return clusters
    .filter((each) => each !== second)
    .map((each) => (each === first ? { center, members } : each));
}

/** Groups the colours, and keeps one of each group: its most vivid, or its middle grey. */
export function reduceColors(hexes: readonly string[], count: number): string[] {
  let clusters = [...new Set(hexes)].map((hex) => ({
    center: stretchedLab(hex),
    members: hexes.filter((each) => each === hex),
  }));
  while (clusters.length > Math.max(1, count)) clusters = mergeClosest(clusters);
  return clusters.map(({ center, members }) =>
    leastBy(members, (hex) =>
      chromaAt(center) > COLORFUL
        ? -chromaAt(stretchedLab(hex))
        : distance(stretchedLab(hex), center),
    ),
  );
}
