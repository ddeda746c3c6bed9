import { contrastRatio } from '../../../color/contrast.ts';
import { roleIn } from '../../lookup.ts';
import { partnerOf, touches } from '../../contrast/pairs.ts';
import type { ContrastPair } from '../../types.ts';
import { nearestPassing, pigmentAt, type Pigment, type Pigments } from './pigment.ts';
import { meets } from '../../contrast/nearest-tone.ts';

/** A repair can uncover another, but each round fixes a pair and breaks none, so few are needed. */
const MOST_ROUNDS = 4;

export const ratioOf = (pigments: Pigments, { foreground, background }: ContrastPair): number =>
  contrastRatio(roleIn(pigments, foreground).color, roleIn(pigments, background).color);

const passes = (pigments: Pigments, pair: ContrastPair) => ratioOf(pigments, pair) >= pair.target;

const needsOf = (pigments: Pigments, role: string, pairs: readonly ContrastPair[]) =>
  pairs
    .filter((pair) => touches(pair, role))
    .map((pair) => ({ color: roleIn(pigments, partnerOf(pair, role)).color, target: pair.target }));

interface Situation {
  pigments: Pigments;
  pairs: readonly ContrastPair[];
  canMove: (role: string) => boolean;
}

/** The least move of one role that makes all of its pairs pass. */
function moveAlone({ pigments, pairs, canMove }: Situation, role: string): Pigment | null {
  return canMove(role)
    ? nearestPassing(roleIn(pigments, role), needsOf(pigments, role, pairs))
    : null;
}

/**
 * Moves the side with the shorter way. Text that sits on many backgrounds is the exception: it moves
 * unless it would have to flip from light to dark, so that the surfaces keep their steps.
 */
function moveOneSide(
  situation: Situation,
  { foreground, background }: ContrastPair,
): Pigments | null {
  const text = roleIn(situation.pigments, foreground);
  const back = roleIn(situation.pigments, background);
  const movedText = moveAlone(situation, foreground);
  const isShared = situation.pairs.filter((pair) => pair.foreground === foreground).length > 1;
  if (isShared && movedText && movedText.tone > back.tone === text.tone > back.tone) {
    return { [foreground]: movedText };
  }
  const movedBack = moveAlone(situation, background);
  const textWay = movedText ? Math.abs(movedText.tone - text.tone) : Infinity;
  if (movedBack && Math.abs(movedBack.tone - back.tone) < textWay)
    return { [background]: movedBack };
  return movedText && { [foreground]: movedText };
}

/**
 * When neither side can pass alone: takes every text on the background to white or black, moves
 * their backgrounds as little as that needs, and brings each text back as far as it can come.
 */
function moveTogether(
  { pigments, pairs, canMove }: Situation,
  failing: ContrastPair,
): Pigments | null {
  const texts = new Set(
    pairs.filter((p) => p.background === failing.background).map((p) => p.foreground),
  );
  const movableTexts = [...texts].filter(canMove);
  const backs = new Set(pairs.filter((p) => texts.has(p.foreground)).map((p) => p.background));
  const isLighter =
    roleIn(pigments, failing.foreground).tone > roleIn(pigments, failing.background).tone;

  for (const extreme of isLighter ? [100, 0] : [0, 100]) {
    const trial = { ...pigments };
    for (const role of movableTexts) {
      const { ramp, palette } = roleIn(pigments, role);
      trial[role] = pigmentAt(ramp, palette, extreme, 'repaired');
    }
    for (const role of backs) {
      trial[role] = moveAlone({ pigments: trial, pairs, canMove }, role) ?? roleIn(trial, role);
    }
    if (
      !movableTexts.every((role) => meets(roleIn(trial, role).color, needsOf(trial, role, pairs)))
    ) {
      continue;
    }
    for (const role of movableTexts) {
      const nearer = nearestPassing(roleIn(pigments, role), needsOf(trial, role, pairs));
      if (nearer) trial[role] = nearer;
    }
    if (passes(trial, failing)) return trial;
  }
  return null;
}

/**
 * Makes pairs pass by moving the roles that may move along their own ramps. A pair that passes is
 * never broken, and one that cannot be made to pass is left for the caller to report.
 */
export function repairPairs(
  start: Pigments,
  allPairs: readonly ContrastPair[],
  canMove: (role: string) => boolean,
): Pigments {
  const pairs = allPairs.filter(({ foreground, background }) => foreground !== background);
  let pigments = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = pigments;
    for (const pair of pairs) {
      if (passes(pigments, pair)) continue;
      const whole = { pigments, pairs, canMove };
      // Where some pairs are hopeless, this one is still worth repairing.
      const partial = () => ({
        ...whole,
        pairs: pairs.filter((other) => other === pair || passes(whole.pigments, other)),
      });
      const moves =
        moveOneSide(whole, pair) ??
        moveTogether(whole, pair) ??
        moveOneSide(partial(), pair) ??
        moveTogether(partial(), pair);
      if (moves) pigments = { ...pigments, ...moves };
    }
    if (pigments === before) break;
  }
  return pigments;
}
