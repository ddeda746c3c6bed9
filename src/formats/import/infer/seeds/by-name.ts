// How well a name says that its colour is a family's own. Each reason to doubt it adds to a score.
import type { SeedSlot } from '../../catalog.ts';
import { COLORFUL, isPage, type Candidate } from '../names/candidates.ts';

export interface Pick {
  candidate: Candidate;
  isGuess: boolean;
}

/** From this much doubt a pick is called a guess. */
const GUESS = 2;
/** Every theme needs a primary, so more doubt is borne for it than for the other seeds. */
const MOST_DOUBT = { primary: 6, other: 3 };
const ACCENT_DOUBT: Partial<Record<SeedSlot, number>> = { primary: 1, tertiary: 0.2 };
const USE_DOUBT = { fill: 0, background: 0.4, text: 2.2, border: 2.2, label: Infinity };

export const isPale = ({ lightness, chroma }: Candidate): boolean =>
  lightness > 0.92 && chroma < 0.1;

function familyDoubt({ family, doubt, stem, use, color }: Candidate, slot: SeedSlot): number {
  if (family === slot) return doubt;
  if (family === 'accent') return ACCENT_DOUBT[slot] ?? Infinity;
  // `main-color` and `theme_color` are all filler, and still say something.
  const isMain = stem === '' && use === 'fill' && /main|theme.?colou?r$/i.test(color.name);
  return slot === 'primary' && isMain ? GUESS : Infinity;
}

const isPlainFill = ({ use, isComponent }: Candidate) => use === 'fill' && !isComponent;
const isMidTone = ({ lightness }: Candidate) => lightness > 0.3 && lightness < 0.9;

/** Black can be a brand, but only where the name says so and says nothing else. */
function greyBrandDoubt(each: Candidate): number {
  const isBrandFill =
    each.use === 'background' && /brand|button|btn/.test(each.stem) && each.lightness < 0.8;
  if (each.use !== 'fill' && !isBrandFill) return Infinity;
  if (each.lightness > 0.92 && each.mode === 'light') return 4;
  return each.ownWords > 0 || each.hue || each.family !== 'primary' || each.doubt > 1 ? 1.5 : 0;
}

/** How unlike its colour is to what such a seed usually is. */
function colorDoubt(each: Candidate, slot: SeedSlot): number {
  const isGrey = each.chroma < COLORFUL;
  if (slot === 'neutral')
    return isGrey && isPlainFill(each) && isMidTone(each) && each.ownWords === 0 ? 0 : Infinity;
  if (!isGrey) return isPale(each) ? 1.5 : 0;
  if (slot === 'primary') return greyBrandDoubt(each);
  // Bootstrap's secondary is a grey, and Material's is nearly one.
  const isQuietAccent = each.family === slot && (slot === 'secondary' || slot === 'tertiary');
  return isQuietAccent && isPlainFill(each) && isMidTone(each) && each.ownWords <= 1 ? 0 : Infinity;
}

const wordingDoubt = (each: Candidate): number =>
  USE_DOUBT[each.use] +
  (each.isVariant ? 3 : 0) +
  (each.isComponent ? 2 : 0) +
  (each.step === undefined ? 0 : 0.5) +
  (each.hue ? 0.05 : 0) +
  each.ownWords * 0.25 +
  // Of two names that mean the same, the shorter is the colour itself: `primary`, not `primary-bold`.
  each.wordCount * 0.001;

function doubtOf(each: Candidate, slot: SeedSlot): number {
  const ofFamily = familyDoubt(each, slot);
  return ofFamily === Infinity ? ofFamily : ofFamily + colorDoubt(each, slot) + wordingDoubt(each);
}

/** True if the name alone is enough to call the colour a theme's primary. */
export const namesPrimary = (each: Candidate): boolean =>
  each.color.alpha === 1 && doubtOf(each, 'primary') < GUESS;

/** The least doubtful. Of two values for one name the later counts, as in a style sheet. */
export function pickByName(candidates: readonly Candidate[], slot: SeedSlot): Pick | undefined {
  let best: Candidate | undefined;
  let least = slot === 'primary' ? MOST_DOUBT.primary : MOST_DOUBT.other;
  let hasRival = false;
  for (const each of candidates) {
    // What a theme sets for itself comes before what it shares with the others.
    const doubt = doubtOf(each, slot) - (each.theme ? 0.15 : 0);
    if (doubt < least) [best, least, hasRival] = [each, doubt, false];
    else if (doubt === least && best && each.color.hex !== best.color.hex) {
      if (each.color.name === best.color.name) best = each;
      else hasRival ||= each.step === undefined || each.stem !== best.stem;
    }
  }
  return best && { candidate: best, isGuess: hasRival || doubtOf(best, slot) >= GUESS };
}

/** `background` before `surface`. Any word of the file's own makes it the background of something else. */
export function pickPage(candidates: readonly Candidate[]): Candidate | undefined {
  const pages = candidates.filter(
    (each) => isPage(each) && each.ownWords === 0 && !/fill|paper|layer/.test(each.stem),
  );
  const doubt = ({ stem, wordCount }: Candidate) =>
    Number(stem.startsWith('surface')) + wordCount * 0.001;
  return pages.toSorted((a, b) => doubt(a) - doubt(b))[0];
}
