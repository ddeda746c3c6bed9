// Roles that pass every ratio and still fail the user, because they must differ and do not.
import { toneOf } from '../../color/contrast.ts';
import { deltaEOk, oklabOf } from '../../color/oklab.ts';
import type { Swatch } from '../../color/rgb.ts';
import { roleIn, roleLabel } from '../lookup.ts';
import { familyRoles, MODES, type Mode } from '../roles.ts';
import type { Theme } from '../types.ts';
import { LEAST_DISTINCT } from './distinct.ts';

const KINDS = {
  error: {
    least: { light: LEAST_DISTINCT.status, dark: LEAST_DISTINCT.status },
    effect: 'a main action could be taken for a destructive one',
  },
  container: {
    least: { light: 0.05, dark: 0.05 },
    effect: 'a filled button and a tinted one would look the same',
  },
  page: {
    // Screens show less of a difference between dark colours.
    least: { light: 0.03, dark: 0.07 },
    effect: 'a tinted button or badge would have no shape',
  },
};

/** Two roles of a standard scheme. `role` is the one that can best give way. */
export interface Lookalike {
  kind: keyof typeof KINDS;
  mode: Mode;
  role: string;
  other: string;
  /** By `visibleGap`: how far apart they are, and how far they should be. */
  gap: number;
  least: number;
}

/** ΔE OK, or less between near blacks, which OKLab sets much further apart than a screen does. */
export function visibleGap(first: Swatch, second: Swatch): number {
  const [[, a, b], [, otherA, otherB]] = [oklabOf(first), oklabOf(second)];
  const byTone = (toneOf(first.hex) - toneOf(second.hex)) / 100;
  return Math.min(deltaEOk(first, second), Math.hypot(byTone, a - otherA, b - otherB));
}

export function findLookalikes({ families, schemes }: Theme): Lookalike[] {
  const pairs = [
    { kind: 'error', role: 'error', other: 'primary' } as const,
    ...families.flatMap(({ id }) => {
      const [fill, , role] = familyRoles(id);
      return [
        { kind: 'container', role, other: fill } as const,
        { kind: 'page', role, other: 'background' } as const,
      ];
    }),
  ];
  return MODES.flatMap((mode) => {
    const { roles } = schemes[mode];
    return pairs
      .map((pair) => ({
        ...pair,
        mode,
        gap: visibleGap(roleIn(roles, pair.role), roleIn(roles, pair.other)),
        least: KINDS[pair.kind].least[mode],
      }))
      .filter(({ gap, least }) => gap < least);
  });
}

export const lookalikeKey = ({ mode, role, other }: Lookalike): string =>
  `${mode} ${role} ${other}`;

export const explainLookalike = (theme: Theme, { kind, role, other }: Lookalike): string =>
  `${roleLabel(theme, role)} looks like ${roleLabel(theme, other)}, so ${KINDS[kind].effect}.`;
