import { QuantizerWu } from '@material/material-color-utilities';
import { clamp, distance, dot, lerp, mapTriple, type Triple } from '../math.ts';
import { oklabOf } from '../oklab.ts';
import { bytesFromHex, hexFromInt, intFromHex } from '../rgb.ts';
import type { Count, Counts } from './tally.ts';

/** Pixels of like colour. `hex` is always a colour that some of them really have. */
export interface Group extends Count {
  hex: string;
  lab: Triple;
  /** One exact colour fills an area, as in a logo. */
  isFlat: boolean;
}

/** In ΔE OK: how far compression strays from a flat colour, mostly and at worst. */
const NOISE = { usual: 0.02, worst: 0.045 };
const FLAT = { tried: 48, leastShare: 0.0005, leastPeak: 0.3, leastPixels: 16 };
const MOST_CLUSTERS = 32;
/**
 * How far a colour may be from a mix of two others and still count as one, in 8-bit steps.
 * Compression scatters small groups further.
 */
const BLEND_TOLERANCE = { area: 24, speck: 64 };
const SPECK_SHARE = 0.01;
/** An image is artwork if flat colours cover this much of it. */
const ARTWORK_SHARE = 0.6;

export const pixelsIn = (groups: readonly Count[]): number =>
  groups.reduce((sum, { pixels }) => sum + pixels, 0);

const byPixels = (a: Group, b: Group) => b.pixels - a.pixels || (a.hex < b.hex ? -1 : 1);

function nearest<Item extends { lab: Triple }>(items: readonly Item[], lab: Triple): Item | null {
  let [best, least]: [Item | null, number] = [null, Infinity];
  for (const item of items) {
    const gap = distance(item.lab, lab);
    if (gap < least) [best, least] = [item, gap];
  }
  return best;
}

/**
 * How far a colour is from every mix of two others. Anti-aliasing makes such mixes, in gamma-
 * encoded values.
 */
function gapToBlends(hex: string, a: Group, b: Group): number {
  const [color, from, to] = [bytesFromHex(hex), bytesFromHex(a.hex), bytesFromHex(b.hex)];
  const line = mapTriple(to, (value, index) => value - from[index]);
  const offset = mapTriple(color, (value, index) => value - from[index]);
  const along = clamp(dot(offset, line) / dot(line, line), 0, 1);
  const onLine = mapTriple(from, (value, index) => lerp(value, to[index], along));
  return distance(color, onLine);
}

/**
 * Whether a group is only anti-aliasing: few of its pixels have neighbours like them, and its
 * colour is a mix of two inks.
 */
function isArtefact(group: Group, inks: readonly Group[], tolerance = BLEND_TOLERANCE.area) {
  if (group.calm * 4 >= group.pixels) return false;
  const others = inks.filter(({ hex }) => hex !== group.hex);
  return others.some((a, index) =>
    others.slice(0, index).some((b) => gapToBlends(group.hex, a, b) < tolerance),
  );
}

/**
 * The colours that artwork is drawn in. Fine lettering has no flat area, so its shade furthest from
 * the background stands for it.
 */
function artworkInks(flats: readonly Group[], clusters: readonly Group[], total: number): Group[] {
  const inks = [...flats];
  const depth = ({ lab }: Group) => distance(lab, flats[0]?.lab ?? lab);
  for (const group of clusters.toSorted((a, b) => depth(b) - depth(a))) {
    const isSpeck = group.pixels < total * SPECK_SHARE;
    const isBlend = isSpeck
      ? isArtefact(group, inks, BLEND_TOLERANCE.speck)
      : isArtefact(group, flats);
    const home = nearest(inks, group.lab);
    if (!isBlend) inks.push({ ...group });
    else if (home && !home.isFlat) home.pixels += group.pixels;
  }
  return inks;
}

/**
 * The flat colours. Each has far more pixels than the colours close to it, which a band of a
 * gradient does not.
 */
function flatsAmong(colors: readonly Group[]): Group[] {
  const total = pixelsIn(colors);
  const least = Math.max(total * FLAT.leastShare, Math.min(FLAT.leastPixels, total / 50));
  const peaks = colors.slice(0, FLAT.tried).filter(({ pixels, lab }) => {
    if (pixels < least) return false;
    const around = colors.filter((other) => distance(other.lab, lab) < NOISE.usual);
    return pixels >= pixelsIn(around) * FLAT.leastPeak;
  });
  return peaks.filter((peak) => !isArtefact(peak, peaks));
}

const merged = (leader: Group, members: readonly Group[], isFlat: boolean): Group => ({
  ...leader,
  isFlat,
  pixels: pixelsIn(members),
  calm: members.reduce((sum, { calm }) => sum + calm, 0),
});

/** Wu's quantiser, without the k-means step of Google's, which starts from random numbers. */
function clustersOf(colors: readonly Group[]): Group[] {
  const argb = colors.flatMap(({ hex, pixels }) =>
    Array<number>(pixels).fill(0xff000000 | intFromHex(hex)),
  );
  const clusters = new QuantizerWu()
    .quantize(argb, MOST_CLUSTERS)
    .map((centre) => ({ lab: oklabOf({ hex: hexFromInt(centre) }), members: Array<Group>() }));
  for (const color of colors) nearest(clusters, color.lab)?.members.push(color);
  return clusters.flatMap(({ lab, members }) => {
    const typical = nearest(members, lab);
    return typical ? [merged(typical, members, false)] : [];
  });
}

/** Sorts an image's colours into its flat colours and clusters of the rest, largest first. */
export function groupColors(counts: Counts): Group[] {
  const colors = Array.from(counts, ([rgb, count]): Group => {
    const hex = hexFromInt(rgb);
    return { hex, lab: oklabOf({ hex }), isFlat: false, ...count };
  }).toSorted(byPixels);

  const homes = flatsAmong(colors).map((flat) => ({ ...flat, members: Array<Group>() }));
  const rest: Group[] = [];
  for (const color of colors) {
    const home = nearest(homes, color.lab);
    (home && distance(home.lab, color.lab) < NOISE.worst ? home.members : rest).push(color);
  }
  const flats = homes.map(({ members, ...flat }) => merged(flat, members, true));
  const total = pixelsIn(colors);
  const clusters = clustersOf(rest);
  const isArtwork = pixelsIn(flats) > total * ARTWORK_SHARE;
  const groups = isArtwork ? artworkInks(flats, clusters, total) : [...flats, ...clusters];
  return groups.toSorted(byPixels);
}
