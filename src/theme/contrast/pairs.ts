import { isOneOf } from '../../lib/records.ts';
import { BRAND_ACCENTS, familyRoles, fixedRoles, TEXT_BACKDROPS, type Level } from '../roles.ts';
import type { ContrastPair, Family } from '../types.ts';

/** What WCAG asks of outlines, icons and large text. */
export const GRAPHIC_TARGET = 3;

interface ContrastLevel {
  level: Level;
  contrast: number;
}

export function textTarget({ level, contrast }: ContrastLevel): number {
  if (level === 'high') return 7;
  return contrast < 0 ? GRAPHIC_TARGET : 4.5;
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

export const touches = (pair: ContrastPair, role: string): boolean =>
  pair.foreground === role || pair.background === role;

export const partnerOf = (pair: ContrastPair, role: string): string =>
  pair.foreground === role ? pair.background : pair.foreground;
