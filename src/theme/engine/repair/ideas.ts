// Changes that might repair a failure. None is trusted until the theme has been rebuilt with it.
import { round } from '../../../color/math.ts';
import { quote } from '../../../lib/messages.ts';
import { roleIn, roleLabel } from '../../lookup.ts';
import { guardedPairs, partnerOf, textTarget, touches } from '../../contrast/pairs.ts';
import { recordOf } from '../../../lib/records.ts';
import { TEXT_BACKDROPS, textRole } from '../../roles.ts';
import { pinsIn } from '../../settings/pins.ts';
import type { ThemeSettings } from '../../settings/schema.ts';
import { nearestPassing, type Pigments } from '../stages/pigment.ts';
import { repairPairs } from '../stages/guard.ts';
import type { ContrastPair, Failure, Theme } from '../../types.ts';
import { pigmentOf, heirsOf, isExactColor, pinFor, pinned, unpinned } from './pinning.ts';
import { isCompanion, measure, passes } from '../../contrast/report.ts';

export interface Idea {
  settings: ThemeSettings;
  /** The roles that it means to change in the failure's scheme. */
  roles: string[];
  summary: string;
}

function listRoles(theme: Theme, roles: readonly string[]): string {
  const labels = roles.map((role) => quote(roleLabel(theme, role)));
  const shown = labels.length > 3 ? [...labels.slice(0, 2), `${labels.length - 2} more`] : labels;
  return new Intl.ListFormat('en-GB').format(shown);
}

/** The failing pairs to repair and the passing ones to keep. Free companions see to themselves. */
function pairsAtStake(theme: Theme, failure: Failure): ContrastPair[] {
  const scheme = theme.schemes[failure.scheme];
  const target = textTarget(scheme);
  const companions = theme.families
    .map(({ id }) => textRole(id))
    .filter((role) => role === failure.foreground || roleIn(scheme.roles, role).origin === 'pinned')
    .flatMap((foreground) =>
      TEXT_BACKDROPS.map((background) => ({ foreground, background, target })),
    );
  const isFailure = ({ foreground, background }: ContrastPair) =>
    foreground === failure.foreground &&
    (background === failure.background || isCompanion(theme, foreground));
  const isHeld = (role: string) =>
    roleIn(scheme.roles, role).origin !== 'companion' || touches(failure, role);
  return [...guardedPairs(theme.families, scheme, isHeld), ...companions].filter(
    (pair) => isFailure(pair) || passes(measure(scheme, pair)),
  );
}

export function moving(theme: Theme, { scheme }: Pick<Failure, 'scheme'>, moves: Pigments): Idea {
  const roles = Object.keys(moves);
  const pins = Object.entries(moves).map(([role, pigment]) => pinFor(role, pigment));
  let settings = pinned(theme.settings, scheme, pins);
  const wasPinned = (role: string) => pinsIn(theme.settings, scheme).has(role);
  // A new pin would also reach the medium and high schemes, and weaken a role that is sound there.
  for (const heir of heirsOf(scheme)) {
    const sound = roles.filter(
      (role) =>
        !pinsIn(theme.settings, heir).has(role) &&
        !theme.failures.some((other) => other.scheme === heir && touches(other, role)),
    );
    const holds = sound.map((role) => pinFor(role, pigmentOf(theme, heir, role)));
    settings = pinned(settings, heir, holds);
  }
  const [only, ...others] = Object.values(moves);
  const names = listRoles(theme, roles);
  if (!only || others.length > 0)
    return { settings, roles, summary: `Pins ${names} to new tones.` };
  const verb = roles.every(wasPinned) ? `Moves the pin of ${names}` : `Pins ${names}`;
  return { settings, roles, summary: `${verb} to tone ${round(only.tone, 1)}.` };
}

function releasing(theme: Theme, { scheme }: Failure, wanted: readonly string[]): Idea[] {
  const pins = pinsIn(theme.settings, scheme);
  const roles = wanted.filter((role) => pins.has(role));
  if (roles.length === 0) return [];
  const settings = unpinned(theme.settings, scheme, roles);
  return [{ settings, roles, summary: `Unpins ${listRoles(theme, roles)}.` }];
}

/** Moves or frees one of the two roles. */
export function smallIdeas(theme: Theme, failure: Failure): Idea[] {
  const { roles } = theme.schemes[failure.scheme];
  const pairs = pairsAtStake(theme, failure);
  return [failure.foreground, failure.background].flatMap((role) => {
    const needs = pairs
      .filter((pair) => touches(pair, role))
      .map((pair) => ({ color: roleIn(roles, partnerOf(pair, role)), target: pair.target }));
    const moved = nearestPassing(pigmentOf(theme, failure.scheme, role), needs);
    const moves = moved ? [moving(theme, failure, { [role]: moved })] : [];
    return [...moves, ...releasing(theme, failure, [role])];
  });
}

/** The roles that a role is tied to by any chain of pairs. */
function tiedTo(start: string, pairs: readonly ContrastPair[]): string[] {
  const tied = new Set([start]);
  for (const role of tied) {
    for (const pair of pairs) if (touches(pair, role)) tied.add(partnerOf(pair, role));
  }
  return [...tied];
}

/** Lets the guard move several roles at once, pinned or not, or frees them all. */
export function largeIdeas(theme: Theme, failure: Failure): Idea[] {
  const { scheme, foreground } = failure;
  const atStake = pairsAtStake(theme, failure);
  const tied = tiedTo(foreground, atStake);
  const pairs = atStake.filter((pair) => tied.includes(pair.foreground));
  const pigments = recordOf(tied, (role) => pigmentOf(theme, scheme, role));
  const guarded = [(role: string) => !isExactColor(theme, scheme, role), () => true].map(
    (canMove) =>
      Object.entries(repairPairs(pigments, pairs, canMove)).filter(
        ([role, to]) => to !== pigments[role],
      ),
  );
  const moves = guarded.filter((moved) => moved.length > 0);
  const releases = releasing(theme, failure, tied);
  const withGuard = (idea: Idea): Idea => ({
    ...idea,
    settings: { ...idea.settings, guard: true },
    summary: `${idea.summary} Turns the contrast guard on.`,
  });
  return [
    ...moves.map((moved) => moving(theme, failure, Object.fromEntries(moved))),
    ...releases,
    ...(theme.settings.guard ? [] : releases.map(withGuard)),
  ];
}
