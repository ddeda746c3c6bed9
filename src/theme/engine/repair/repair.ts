import { deltaEOk } from '../../../color/oklab.ts';
import { sameSwatch } from '../../../color/rgb.ts';
import { buildTheme } from '../build.ts';
import { roleIn } from '../../lookup.ts';
import { SCHEME_IDS, type SchemeId } from '../../roles.ts';
import { cycleIn } from '../../settings/pins.ts';
import type { Failure, Theme } from '../../types.ts';
import { largeIdeas, smallIdeas, type Idea } from './ideas.ts';
import { pigmentOf, isExactColor, pinFor, pinned } from './pinning.ts';
import { failureKey, isCompanion } from '../../contrast/report.ts';

/** A theme rebuilt with a repair, and what was done to it. */
export interface Repaired {
  theme: Theme;
  summary: string;
}

const MOST_HOLDS = 3;

/** How much a change of colour weighs, against the same change to text. */
const WEIGHTS = { text: 1, fill: 3, exact: 10_000 };
/** What follows from a change, in other schemes and in text companions, counts this much. */
const SIDE_EFFECT = 0.1;

/** Each role whose colour differs between two builds of a theme. */
export const differences = (before: Theme, after: Theme) =>
  SCHEME_IDS.flatMap((scheme) =>
    Object.entries(before.schemes[scheme].roles)
      .map(([role, from]) => ({
        scheme,
        role,
        from,
        to: roleIn(after.schemes[scheme].roles, role),
      }))
      .filter(({ from, to }) => !sameSwatch(from, to)),
  );

/** An exact colour is promised in the standard schemes only. */
export const movesExactColor = (theme: Theme, change: { scheme: SchemeId; role: string }) =>
  theme.schemes[change.scheme].level === 'standard' &&
  isExactColor(theme, change.scheme, change.role);

function costOf(before: Theme, after: Theme, scheme: SchemeId): number {
  return differences(before, after).reduce((sum, change) => {
    // A state only follows its fill, whose change is counted already.
    if (change.to.origin === 'companion' && !isCompanion(before, change.role)) return sum;
    const kind = /^on[A-Z]|Text$|^inverseOn|^outline/.test(change.role) ? 'text' : 'fill';
    const weight = WEIGHTS[movesExactColor(before, change) ? 'exact' : kind];
    const isSideEffect = change.scheme !== scheme || change.to.origin === 'companion';
    return sum + weight * (isSideEffect ? SIDE_EFFECT : 1) * deltaEOk(change.from, change.to);
  }, 0);
}

/**
 * Rebuilds the theme with an idea. Where that drags other roles into a new failure, they are held
 * as they were. Gives null unless the failure is gone and no other has come.
 */
function verify(theme: Theme, failure: Failure, idea: Idea): Repaired | null {
  const known = new Set(theme.failures.map((each) => failureKey(theme, each)));
  let { settings } = idea;
  // Removing a scheme's own pin can uncover a circle among the pins beneath it.
  for (let holds = 0; holds <= MOST_HOLDS && !cycleIn(settings); holds++) {
    const next = buildTheme(settings);
    const fresh = next.failures.filter((each) => !known.has(failureKey(next, each)));
    if (fresh.length === 0) {
      const persists = next.failures.some(
        (f) => failureKey(next, f) === failureKey(theme, failure),
      );
      return persists ? null : { theme: next, summary: idea.summary };
    }
    const dragged = differences(theme, next).filter(
      ({ scheme, role }) =>
        !(scheme === failure.scheme && idea.roles.includes(role)) &&
        fresh.some((f) => f.scheme === scheme && [f.foreground, f.background].includes(role)),
    );
    if (dragged.length === 0) return null;
    for (const { scheme, role } of dragged) {
      settings = pinned(settings, scheme, [pinFor(role, pigmentOf(theme, scheme, role))]);
    }
  }
  return null;
}

/** The least visible change found that ends a failure and starts no other; or null. */
export function repairFailure(theme: Theme, failure: Failure): Repaired | null {
  const tried = (ideas: Idea[]) => ideas.flatMap((idea) => verify(theme, failure, idea) ?? []);
  const sparesBrand = (repaired: Repaired) =>
    !differences(theme, repaired.theme).some((change) => movesExactColor(theme, change));
  const working = tried(smallIdeas(theme, failure));
  if (!working.some(sparesBrand)) working.push(...tried(largeIdeas(theme, failure)));
  const costs = working.map((repaired) => costOf(theme, repaired.theme, failure.scheme));
  return working[costs.indexOf(Math.min(...costs))] ?? null;
}
