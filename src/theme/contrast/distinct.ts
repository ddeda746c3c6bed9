import { deltaEOk } from '../../color/oklab.ts';
import { simulate, type Vision } from '../../color/vision-simulation.ts';
import { roleIn } from '../lookup.ts';
import { STATUSES } from '../roles.ts';
import type { Scheme, Theme } from '../types.ts';

/**
 * In ΔE OK, where 0.02 is just noticeable edge to edge. Series are compared across a chart, and a
 * status is recognised with nothing beside it, which takes more.
 */
export const LEAST_DISTINCT = { status: 0.08, chart: 0.04 };

export interface ColorSet {
  id: 'status' | 'chart';
  roles: readonly string[];
}

/** Colours that carry a meaning by differing from one another. */
export const colorSets = (theme: Theme): ColorSet[] => [
  { id: 'status', roles: ['error', ...STATUSES] },
  { id: 'chart', roles: theme.charts },
];

/** A set's colours as they are seen, and the pairs among them that look alike, closest first. */
export function seenWith(scheme: Scheme, { id, roles }: ColorSet, vision: Vision | null) {
  const colors = roles.map((role) => {
    const { hex } = roleIn(scheme.roles, role);
    return { role, hex: vision ? simulate(hex, vision) : hex };
  });
  const alike = colors
    .flatMap((first, index) =>
      colors.slice(index + 1).map((second) => ({ first, second, gap: deltaEOk(first, second) })),
    )
    .filter(({ gap }) => gap < LEAST_DISTINCT[id])
    .toSorted((a, b) => a.gap - b.gap);
  return { colors, alike };
}
