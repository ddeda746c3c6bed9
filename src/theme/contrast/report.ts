import { contrastRatio } from '../../color/contrast.ts';
import { roleIn } from '../lookup.ts';
import { contrastPairs, GRAPHIC_TARGET, statePairs, textTarget } from './pairs.ts';
import { stateRoles, SURFACES, TEXT_BACKDROPS, textRole, type SchemeId } from '../roles.ts';
import type { ContrastPair, Scheme, Theme } from '../types.ts';

export interface Measured extends ContrastPair {
  scheme: SchemeId;
  ratio: number;
}

export const passes = ({ ratio, target }: Measured): boolean => ratio >= target;

export function measure({ id, roles }: Scheme, pair: ContrastPair): Measured {
  const ratio = contrastRatio(roleIn(roles, pair.foreground), roleIn(roles, pair.background));
  return { ...pair, scheme: id, ratio };
}

export const weakest = (pairs: readonly Measured[]): Measured =>
  pairs.reduce((worst, pair) => (pair.ratio < worst.ratio ? pair : worst));

function onWorst(scheme: Scheme, foreground: string, backs: readonly string[], target: number) {
  return weakest(backs.map((background) => measure(scheme, { foreground, background, target })));
}

/** A state that is not pinned fails only where its label fails at rest, which is reported once. */
function measuredStates({ families }: Theme, scheme: Scheme): Measured[] {
  return statePairs(families, scheme).flatMap(({ state, resting, ...pair }) => {
    const measured = measure(scheme, pair);
    const isEcho =
      resting !== null &&
      roleIn(scheme.roles, state).origin === 'companion' &&
      !passes(measure(scheme, { ...pair, background: resting }));
    return isEcho && !passes(measured) ? [] : [measured];
  });
}

/** All that a scheme is held to: the table of pairs, the states, and each text companion where it is weakest. */
export function requiredPairs(theme: Theme, scheme: Scheme): Measured[] {
  const { families } = theme;
  return [
    ...contrastPairs(families, scheme).map((pair) => measure(scheme, pair)),
    ...measuredStates(theme, scheme),
    ...families.map(({ id }) => onWorst(scheme, textRole(id), TEXT_BACKDROPS, textTarget(scheme))),
  ];
}

/** Advice only: each accent on the surface where it stands out least. */
export const accentPairs = ({ families }: Theme, scheme: Scheme): Measured[] =>
  families.map(({ id }) => onWorst(scheme, id, SURFACES, GRAPHIC_TARGET));

export const isCompanion = ({ families }: Theme, role: string): boolean =>
  families.some(({ id }) => textRole(id) === role);

/** False for an outline or a border. */
export const isText = ({ families }: Theme, { foreground }: ContrastPair): boolean =>
  foreground !== 'outline' && !families.some(({ id }) => stateRoles(id)[3] === foreground);

/** Names a failure across rebuilds. A companion fails once, on whichever surface is worst. */
export function failureKey(theme: Theme, { scheme, foreground, background }: Measured): string {
  return `${scheme} ${foreground} ${isCompanion(theme, foreground) ? '' : background}`;
}

export type Verdict = 'AAA' | 'AA' | null;

/** The WCAG 2 level that a ratio reaches for each use (criteria 1.4.3, 1.4.6 and 1.4.11). */
export function verdictsOf(ratio: number): Record<'normal' | 'large' | 'ui', Verdict> {
  const level = (aa: number, aaa: number): Verdict => {
    if (ratio >= aaa) return 'AAA';
    return ratio >= aa ? 'AA' : null;
  };
  return { normal: level(4.5, 7), large: level(3, 4.5), ui: level(3, Infinity) };
}
