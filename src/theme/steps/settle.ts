import { contrastRatio } from '../../color/contrast.ts';
import { sameSwatch } from '../../color/rgb.ts';
import { roleIn } from '../lookup.ts';
import { contrastPairs, partnerOf, textTarget, touches } from '../pairs.ts';
import { TEXT_BACKDROPS, textRole } from '../roles.ts';
import type { ContrastPair, Failure, Family, Repair, Scheme } from '../types.ts';
import type { Draft, Drafts } from './draft.ts';
import { ratioOf, repairPairs } from './guard.ts';
import { nearestPassing } from './nearest-tone.ts';
import type { SchemePins } from './pins.ts';

export type SchemeHead = Omit<Scheme, 'roles'>;

export interface SettledScheme extends SchemeHead {
  drafts: Drafts;
  /** For each role that still follows another: that role. */
  follows: Map<string, string>;
  repairs: Repair[];
  failures: Failure[];
}

type Followers = SchemePins['followers'];

function withFollowers(drafts: Drafts, followers: Followers): Drafts {
  if (followers.size === 0) return drafts;
  const result = { ...drafts };
  for (const [role, { leader }] of followers) {
    result[role] = { ...roleIn(drafts, leader), origin: 'pinned' };
  }
  return result;
}

/** Roles that follow one another are one colour to the guard, with the pairs of them all. */
function guardLeaders(
  drafts: Drafts,
  pairs: readonly ContrastPair[],
  followers: Followers,
  canMove: (role: string) => boolean,
): Drafts {
  const leaderOf = (role: string) => followers.get(role)?.leader ?? role;
  const merged = pairs.map(({ foreground, background, target }) => ({
    foreground: leaderOf(foreground),
    background: leaderOf(background),
    target,
  }));
  return withFollowers(repairPairs(drafts, merged, canMove), followers);
}

/** Each family's main colour, moved only as far as it takes to be read on every surface. */
function withTextCompanions(
  drafts: Drafts,
  families: readonly Family[],
  target: number,
  isHeld: (role: string) => boolean,
): Drafts {
  if (families.length === 0) return drafts;
  const needs = TEXT_BACKDROPS.map((role) => ({ color: roleIn(drafts, role).color, target }));
  const result = { ...drafts };
  for (const { id } of families) {
    const role = textRole(id);
    if (isHeld(role)) continue;
    const start = roleIn(drafts, id);
    const readable = nearestPassing(start, needs) ?? start;
    result[role] = { ...readable, origin: 'companion' };
  }
  return result;
}

const worstOf = (drafts: Drafts, pairs: readonly ContrastPair[]): ContrastPair =>
  pairs.reduce((worst, pair) =>
    ratioOf(drafts, pair) / pair.target < ratioOf(drafts, worst) / worst.target ? pair : worst,
  );

const toned = ({ color, tone }: Draft) => ({ ...color, tone });

/** Applies the pins, the guard and the text companions, and measures what comes out. */
export function settleScheme(
  head: SchemeHead,
  styled: Drafts,
  pins: SchemePins,
  families: readonly Family[],
  guard: boolean,
): SettledScheme {
  const pairs = contrastPairs(families, head);
  const target = textTarget(head);
  const isPinned = (role: string) => role in pins.values || pins.followers.has(role);
  // A companion that another role follows is fixed before the guard, which has to know its colour.
  const leaders = new Set([...pins.followers.values()].map(({ leader }) => leader));
  const led = families.filter(({ id }) => leaders.has(textRole(id)));
  const isHeld = (role: string) => isPinned(role) || led.some(({ id }) => textRole(id) === role);
  const valued = withFollowers({ ...styled, ...pins.values }, pins.followers);
  const pinned = withFollowers(withTextCompanions(valued, led, target, isPinned), pins.followers);
  const failingIn = (drafts: Drafts) => pairs.filter((pair) => ratioOf(drafts, pair) < pair.target);

  let drafts = pinned;
  let { followers } = pins;
  const unguardedFaults = failingIn(drafts);
  if (guard && unguardedFaults.length > 0) {
    drafts = guardLeaders(drafts, pairs, followers, (role) => !isHeld(role));
    if (pins.yielding.size > 0 && failingIn(drafts).length > 0) {
      const firm = new Map([...followers].filter(([role]) => !pins.yielding.has(role)));
      drafts = guardLeaders(
        drafts,
        pairs,
        firm,
        (role) => !isHeld(role) || pins.yielding.has(role),
      );
      const stillEqual = (role: string, leader: string) =>
        sameSwatch(roleIn(drafts, role).color, roleIn(drafts, leader).color);
      followers = new Map([...followers].filter(([role, { leader }]) => stillEqual(role, leader)));
    }
  }
  const guarded = drafts;
  drafts = withTextCompanions(drafts, families, target, isHeld);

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
    const { color } = roleIn(drafts, foreground);
    const faults = TEXT_BACKDROPS.filter(
      (background) => contrastRatio(color, roleIn(drafts, background).color) < target,
    ).map((background) => ({ foreground, background, target }));
    return faults.length > 0 ? [worstOf(drafts, faults)] : [];
  });
  const causeOf = ({ foreground, background }: ContrastPair): Failure['cause'] => {
    if (isPinned(foreground) && isPinned(background)) return 'pins-clash';
    return guard ? 'pinned' : 'guard-off';
  };
  const failures = [
    ...(guarded === pinned ? unguardedFaults : failingIn(drafts)),
    ...companionFaults,
  ].map((pair) => ({
    scheme: head.id,
    ...pair,
    ratio: ratioOf(drafts, pair),
    cause: causeOf(pair),
  }));

  const follows = new Map([...followers].map(([role, pin]) => [role, pin.follows]));
  return { ...head, drafts, follows, repairs, failures };
}
