import { isOneOf } from '../../lib/records.ts';
import {
  BRAND_ACCENTS,
  familyRoles,
  fixedRoles,
  stateRoles,
  TEXT_BACKDROPS,
  type Level,
} from '../roles.ts';
import type { ContrastPair, Family } from '../types.ts';

/** What WCAG asks of outlines, icons and large text. */
export const GRAPHIC_TARGET = 3;
/** What it asks of text at levels AA and AAA. */
export const TEXT_TARGET = 4.5;
export const HIGH_TARGET = 7;

interface ContrastLevel {
  level: Level;
  contrast: number;
}

export function textTarget({ level, contrast }: ContrastLevel): number {
  if (level === 'high') return HIGH_TARGET;
  return contrast < 0 ? GRAPHIC_TARGET : TEXT_TARGET;
}

/** The pairs that a scheme must hold: the one table behind the guard, the views and `check`. */
export function contrastPairs(families: readonly Family[], scheme: ContrastLevel): ContrastPair[] {
  const target = textTarget(scheme);
  const pairs: ContrastPair[] = [];
  const text = (foreground: string, backgrounds: readonly string[]) => {
    for (const background of backgrounds) pairs.push({ foreground, background, target });
  };
  for (const { id } of families) {
    const [main, onMain, container, onContainer] = familyRoles(id);
    text(onMain, [main]);
    text(onContainer, [container]);
    if (!isOneOf(BRAND_ACCENTS, id)) continue;
    const [fixed, fixedDim, onFixed, onFixedVariant] = fixedRoles(id);
    text(onFixed, [fixed, fixedDim]);
    text(onFixedVariant, [fixed, fixedDim]);
  }
  text('onSurface', TEXT_BACKDROPS);
  text('onSurfaceVariant', TEXT_BACKDROPS);
  text('onBackground', ['background']);
  text('inverseOnSurface', ['inverseSurface']);
  pairs.push({ foreground: 'outline', background: 'surface', target: GRAPHIC_TARGET });
  return pairs;
}

export interface StatePair extends ContrastPair {
  /** The side that is a state role. Unless it is pinned, it is made to pass. */
  state: string;
  /** What the same label lies on at rest; null for a border. */
  resting: string | null;
}

/** Each label on its hovered and pressed colours, and each border on the surface. */
export function statePairs(families: readonly Family[], scheme: ContrastLevel): StatePair[] {
  const target = textTarget(scheme);
  return families.flatMap(({ id, roles }) => {
    const [main, onMain, container, onContainer] = familyRoles(id);
    const [hover, pressed, containerHover, border] = stateRoles(id);
    const label = (foreground: string, state: string, resting: string) => ({
      foreground,
      background: state,
      target,
      state,
      resting,
    });
    return [
      label(onMain, hover, main),
      label(onMain, pressed, main),
      label(onContainer, containerHover, container),
      {
        foreground: border,
        background: 'surface',
        target: GRAPHIC_TARGET,
        state: border,
        resting: null,
      },
    ].filter(({ state }) => roles.includes(state));
  });
}

/** The pairs that the guard works on: the table, and the pairs of the states that are held. */
export function guardedPairs(
  families: readonly Family[],
  scheme: ContrastLevel,
  isHeld: (role: string) => boolean,
): ContrastPair[] {
  const holding = families.filter(({ id }) => stateRoles(id).some(isHeld));
  const held = statePairs(holding, scheme)
    .filter(({ state }) => isHeld(state))
    .map(({ foreground, background, target }) => ({ foreground, background, target }));
  return [...contrastPairs(families, scheme), ...held];
}

export const touches = (pair: ContrastPair, role: string): boolean =>
  pair.foreground === role || pair.background === role;

export const partnerOf = (pair: ContrastPair, role: string): string =>
  pair.foreground === role ? pair.background : pair.foreground;
