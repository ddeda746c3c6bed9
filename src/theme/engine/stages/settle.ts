import { contrastRatio } from '../../../color/contrast.ts';
import { sameSwatch } from '../../../color/rgb.ts';
import { roleIn } from '../../lookup.ts';
import { guardedPairs, partnerOf, textTarget, touches } from '../../contrast/pairs.ts';
import { TEXT_BACKDROPS, textRole } from '../../roles.ts';
import type { ContrastPair, Failure, Family, Repair, Scheme } from '../../types.ts';
import { companionsOf, withCompanions } from './companions.ts';
import { copyWith, type Pigment, type Pigments } from './pigment.ts';
import { ratioOf, repairPairs } from './guard.ts';
import type { SchemePins } from './pins.ts';

export type SchemeHead = Omit<Scheme, 'roles'>;

export interface SettledScheme extends SchemeHead {
  pigments: Pigments;
  /** For each role that still follows another: that role. */
  follows: Map<string, string>;
  repairs: Repair[];
  failures: Failure[];
}

type Followers = SchemePins['followers'];

function withFollowers(pigments: Pigments, followers: Followers): Pigments {
  if (followers.size === 0) return pigments;
  const result = { ...pigments };
  for (const [role, { leader }] of followers) {
    result[role] = { ...roleIn(pigments, leader), origin: 'pinned' };
  }
  return result;
}

/** Roles that follow one another are one colour to the guard, with the pairs of them all. */
function guardLeaders(
  pigments: Pigments,
  pairs: readonly ContrastPair[],
  followers: Followers,
  canMove: (role: string) => boolean,
): Pigments {
  const leaderOf = (role: string) => followers.get(role)?.leader ?? role;
  const merged = pairs.map(({ foreground, background, target }) => ({
    foreground: leaderOf(foreground),
    background: leaderOf(background),
    target,
  }));
  return withFollowers(repairPairs(pigments, merged, canMove), followers);
}

const worstOf = (pigments: Pigments, pairs: readonly ContrastPair[]): ContrastPair =>
  pairs.reduce((worst, pair) =>
    ratioOf(pigments, pair) / pair.target < ratioOf(pigments, worst) / worst.target ? pair : worst,
  );

const toned = ({ color, tone }: Pigment) => ({ ...color, tone });

/** Applies the pins, the guard and the companions, and measures what comes out. */
export function settleScheme(
  head: SchemeHead,
  styled: Pigments,
  pins: SchemePins,
  families: readonly Family[],
  guard: boolean,
): SettledScheme {
  const target = textTarget(head);
  const isPinned = (role: string) => role in pins.values || pins.followers.has(role);
  // A companion that another role follows is fixed before the guard, which has to know its colour.
  const leaders = new Set([...pins.followers.values()].map(({ leader }) => leader));
  const led = families.flatMap(companionsOf).filter((role) => leaders.has(role));
  const isHeld = (role: string) => isPinned(role) || led.includes(role);
  const pairs = guardedPairs(families, head, isHeld);
  const companions = { families, target, styled };
  const hasValues = Object.keys(pins.values).length > 0;
  let pinned = withFollowers(hasValues ? copyWith(styled, pins.values) : styled, pins.followers);
  if (led.length > 0) {
    const early = withCompanions(pinned, { ...companions, isHeld: isPinned });
    pinned = withFollowers(early, pins.followers);
  }
  const failingIn = (pigments: Pigments) =>
    pairs.filter((pair) => ratioOf(pigments, pair) < pair.target);

  let pigments = pinned;
  let { followers } = pins;
  const unguardedFaults = failingIn(pigments);
  if (guard && unguardedFaults.length > 0) {
    pigments = guardLeaders(pigments, pairs, followers, (role) => !isHeld(role));
    if (pins.yielding.size > 0 && failingIn(pigments).length > 0) {
      const firm = new Map([...followers].filter(([role]) => !pins.yielding.has(role)));
      pigments = guardLeaders(
        pigments,
        pairs,
        firm,
        (role) => !isHeld(role) || pins.yielding.has(role),
      );
      const stillEqual = (role: string, leader: string) =>
        sameSwatch(roleIn(pigments, role).color, roleIn(pigments, leader).color);
      followers = new Map([...followers].filter(([role, { leader }]) => stillEqual(role, leader)));
    }
  }
  const guarded = pigments;
  pigments = withCompanions(pigments, { ...companions, isHeld });

  const repairs: Repair[] = [];
  for (const role of guarded === pinned ? [] : Object.keys(guarded)) {
    const [from, to] = [roleIn(pinned, role), roleIn(guarded, role)];
    if (followers.has(role) || sameSwatch(from.color, to.color)) continue;
    const group = [role, ...[...followers].filter(([, f]) => f.leader === role).map(([r]) => r)];
    // The reason is the pair that would be worst had this role stayed where it was.
    const unmoved = { ...guarded, ...Object.fromEntries(group.map((member) => [member, from])) };
    const own = pairs.filter((pair) => group.some((member) => touches(pair, member)));
    if (own.length === 0) continue;
    const pair = worstOf(unmoved, own);
    repairs.push({
      scheme: head.id,
      role,
      against: partnerOf(pair, group.find((member) => touches(pair, member)) ?? role),
      ratio: ratioOf(unmoved, pair),
      target: pair.target,
      from: toned(from),
      to: toned(to),
      yielded: isPinned(role),
    });
  }

  // A companion fails only if it is pinned, or if no colour can be read on all the surfaces.
  const companionFaults = families.flatMap(({ id }) => {
    const foreground = textRole(id);
    const { color } = roleIn(pigments, foreground);
    const faults = TEXT_BACKDROPS.filter(
      (background) => contrastRatio(color, roleIn(pigments, background).color) < target,
    ).map((background) => ({ foreground, background, target }));
    return faults.length > 0 ? [worstOf(pigments, faults)] : [];
  });
  const causeOf = ({ foreground, background }: ContrastPair): Failure['cause'] => {
    if (isPinned(foreground) && isPinned(background)) return 'pins-clash';
    return guard ? 'pinned' : 'guard-off';
  };
  const failures = [
    ...(guarded === pinned ? unguardedFaults : failingIn(pigments)),
    ...companionFaults,
  ].map((pair) => ({
    scheme: head.id,
    ...pair,
    ratio: ratioOf(pigments, pair),
    cause: causeOf(pair),
  }));

  const follows = new Map([...followers].map(([role, pin]) => [role, pin.follows]));
  return { ...head, pigments, follows, repairs, failures };
}
