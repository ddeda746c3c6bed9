import { distance, hueDistance } from '../math.ts';
import { toPolar } from '../oklab.ts';
import { groupColors, pixelsIn, type Group } from './groups.ts';
import type { Tally } from './tally.ts';

export interface Candidate {
  hex: string;
  /** Of the visible pixels, from 0 to 1. */
  share: number;
  /** The image has an area of exactly this colour. */
  isFlat: boolean;
  isGrey: boolean;
}

const MOST_CANDIDATES = 8;
const LEAST_SHARE = 0.001;
/** In OKLCH chroma: below `grey` there is no hue to build on, and past `vivid` more is no better. */
const CHROMA = { grey: 0.02, vivid: 0.16 };
/** In ΔE OK. Shades of a photo that lie closer than this are one choice. */
const ALIKE = 0.09;
const SAME_HUE = 25;

const lacksHue = ({ lab }: Group) => toPolar(lab)[1] < CHROMA.grey;

/** Colour counts for more than area, since a logo is mostly background. Greys come last. */
function appeal(group: Group, share: number, chosen: readonly Group[]): number {
  const [lightness, chroma, hue] = toPolar(group.lab);
  if (lacksHue(group)) return (lightness > 0.93 ? -2 : -1) + share / 2;
  const repeats = chosen.filter(({ lab }) => hueDistance(toPolar(lab)[2], hue) < SAME_HUE).length;
  return Math.cbrt(share) * Math.min(chroma, CHROMA.vivid) * (group.isFlat ? 1 : 0.6 ** repeats);
}

/** Folds each shade into a larger one that looks much like it. Flat colours stay as they are. */
function distinct(groups: readonly Group[]): Group[] {
  const kept = groups.filter(({ isFlat }) => isFlat).map((group) => ({ ...group }));
  for (const group of groups.filter(({ isFlat }) => !isFlat)) {
    const twin = kept.find(
      (other) => lacksHue(other) === lacksHue(group) && distance(other.lab, group.lab) < ALIKE,
    );
    if (twin) twin.pixels += group.pixels;
    else kept.push({ ...group });
  }
  return kept;
}

/** The colours of an image that could seed a theme, best first. None if it is all transparent. */
export function rankCandidates({ body, fringe }: Tally): Candidate[] {
  const groups = distinct(groupColors(body.size > 0 ? body : fringe));
  const total = pixelsIn(groups);
  let open = groups.filter(({ isFlat, pixels }) => isFlat || pixels / total >= LEAST_SHARE);
  const chosen: Group[] = [];
  const score = (group: Group) => appeal(group, group.pixels / total, chosen);
  while (open.length > 0 && chosen.length < MOST_CANDIDATES) {
    const best = open.reduce((leader, group) => (score(group) > score(leader) ? group : leader));
    chosen.push(best);
    open = open.filter((group) => group !== best);
  }
  return chosen.map((group) => ({
    hex: group.hex,
    share: group.pixels / total,
    isFlat: group.isFlat,
    isGrey: lacksHue(group),
  }));
}
