import { swatchOf, type Swatch } from '../../../color/rgb.ts';
import {
  findLookalikes,
  lookalikeKey,
  visibleGap,
  type Lookalike,
} from '../../contrast/lookalikes.ts';
import { failureKey } from '../../contrast/report.ts';
import { roleIn } from '../../lookup.ts';
import type { ThemeSettings } from '../../settings/schema.ts';
import type { Theme } from '../../types.ts';
import { buildTheme } from '../build.ts';
import { pigmentAt, type Pigment } from '../stages/pigment.ts';
import { moving } from './ideas.ts';
import { pigmentOf } from './pinning.ts';

export interface Advice extends Lookalike {
  /** Null if no change of tone parts the two without harming something else. */
  remedy: { settings: ThemeSettings; summary: string; color: Swatch } | null;
}

/** Past the least gap by this factor, so that the change is plain to see. */
const MARGIN = 1.25;
const LONGEST_MOVE = 40;
const MOST_REBUILDS = 6;

/** The role's tones that are clear of all that it must differ from, nearest first. */
function clearTones(theme: Theme, { kind, mode, role, other, least }: Lookalike): Pigment[] {
  const { roles } = theme.schemes[mode];
  const { ramp, palette, tone } = pigmentOf(theme, mode, role);
  // A container that went past the page would look like a hole in it.
  const outward = mode === 'light' ? -1 : 1;
  const ways = kind === 'page' ? [outward] : [-outward, outward];
  return Array.from({ length: LONGEST_MOVE }, (_, index) => index + 1)
    .flatMap((length) => ways.map((way) => Math.round(tone) + way * length))
    .filter((tried) => tried > 0 && tried < 100)
    .map((tried) => pigmentAt(ramp, palette, tried, 'pinned'))
    .filter(({ color }) => visibleGap(color, roleIn(roles, other)) >= least * MARGIN);
}

function remedyFor(theme: Theme, lookalike: Lookalike, known: Set<string>): Advice['remedy'] {
  const { mode, role } = lookalike;
  // Every third tone, so that a few rebuilds reach well past a tone that does not work.
  const tones = clearTones(theme, lookalike).filter((_, index) => index % 3 === 0);
  for (const pigment of tones.slice(0, MOST_REBUILDS)) {
    const { settings, summary } = moving(theme, { scheme: mode }, { [role]: pigment });
    const next = buildTheme(settings);
    const left = faultsOf(next);
    if (left.includes(lookalikeKey(lookalike)) || !left.every((key) => known.has(key))) continue;
    return { settings, summary, color: swatchOf(roleIn(next.schemes[mode].roles, role)) };
  }
  return null;
}

const faultsOf = (theme: Theme): string[] => [
  ...theme.failures.map((failure) => failureKey(theme, failure)),
  ...findLookalikes(theme).map(lookalikeKey),
];

/** Each pair of roles that look alike, with a change that a rebuild showed to part them. */
export function adviceOn(theme: Theme): Advice[] {
  const known = new Set(faultsOf(theme));
  return findLookalikes(theme).map((each) => ({ ...each, remedy: remedyFor(theme, each, known) }));
}
