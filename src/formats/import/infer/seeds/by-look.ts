// Guesses from the colours themselves, for files whose names give no brand.
import { hueDistance } from '../../../../color/math.ts';
import { groupBy } from '../../../../lib/group-by.ts';
import type { SeedSlot } from '../../catalog.ts';
import { COLORFUL, type Candidate } from '../names/candidates.ts';
import { isPale } from './by-name.ts';

export type Guesses = Partial<Record<SeedSlot, Candidate>>;

/** In a palette of every hue, these are the usual picks. */
const USUAL_HUES = {
  primary: ['blue', 'indigo'],
  error: ['red'],
  success: ['green'],
  warning: ['amber', 'yellow', 'orange'],
};

const FEWEST_HUES_OF_PALETTE = 6;
const LONGEST_SHORT_LIST = 16;
const DISTINCT_HUE = 20;

function fromPalette(fills: readonly Candidate[]): Guesses | null {
  const plainestFirst = fills.filter(({ hue }) => hue).toSorted((a, b) => a.ownWords - b.ownWords);
  const byHue = groupBy(plainestFirst, ({ hue }) => hue);
  if (byHue.size < FEWEST_HUES_OF_PALETTE) return null;
  const first = (hues: string[]) => hues.flatMap((hue) => byHue.get(hue)?.[0] ?? [])[0];
  return Object.fromEntries(Object.entries(USUAL_HUES).map(([slot, hues]) => [slot, first(hues)]));
}

/** In a short list, people put what matters first. */
function fromShortList(fills: readonly Candidate[]): Guesses {
  const distinct: Candidate[] = [];
  for (const each of fills) {
    if (distinct.every(({ angle }) => hueDistance(angle, each.angle) >= DISTINCT_HUE))
      distinct.push(each);
  }
  const [primary, secondary, tertiary] = distinct;
  return { primary, secondary, tertiary };
}

/** In a long file, the brand is the colour that comes up most often. */
function mostUsed(candidates: readonly Candidate[]): Candidate | undefined {
  const byValue = [...groupBy(candidates, ({ color }) => color.hex).values()];
  const weight = (same: Candidate[]) => same.length + (same[0]?.chroma ?? 0);
  return byValue.toSorted((a, b) => weight(b) - weight(a))[0]?.[0];
}

/** Always gives a primary, if there is any colour at all. */
export function guessByLook(candidates: readonly Candidate[]): Guesses {
  const unclaimed = candidates.filter(({ family, use }) => !family && use !== 'label');
  const colorful = unclaimed.filter((each) => each.chroma >= COLORFUL && !isPale(each));
  const fills = colorful.filter(({ use, isVariant }) => use === 'fill' && !isVariant);
  const isShort = fills.length <= LONGEST_SHORT_LIST;
  const guesses = fromPalette(fills) ?? (isShort ? fromShortList(fills) : {});
  const mostVivid = (among: readonly Candidate[]) =>
    among.toSorted((a, b) => b.chroma - a.chroma || a.lightness - b.lightness)[0];
  const primary =
    guesses.primary ??
    mostUsed(colorful) ??
    mostVivid(candidates.filter(({ use }) => use === 'fill')) ??
    mostVivid(candidates);
  return { ...guesses, primary };
}
