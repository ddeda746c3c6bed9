import { toneOf } from '../../../color/contrast.ts';
import { sameSwatch, type Swatch } from '../../../color/rgb.ts';
import { meets, nearestTone, type Need } from '../../contrast/nearest-tone.ts';
import { rampColor, rampThrough } from '../../ramp.ts';
import type { Ramp, RoleOrigin } from '../../types.ts';
import { roleIn } from '../../lookup.ts';

/** A role's colour while its scheme is being built. */
export interface Pigment {
  color: Swatch;
  tone: number;
  origin: RoleOrigin;
  /** What the guard moves along, so that a repair keeps the hue. */
  ramp: Ramp;
  /** The palette that `ramp` comes from, if any. */
  palette: string | null;
}

export type Pigments = Record<string, Pigment>;

export const pigmentAt = (
  ramp: Ramp,
  palette: string | null,
  tone: number,
  origin: RoleOrigin,
): Pigment => ({ color: rampColor(ramp, tone), tone, origin, ramp, palette });

/** A colour that no palette gave. `like` is any ramp of the theme, for its colour space. */
export function loosePigment(color: Swatch, like: Ramp, origin: RoleOrigin): Pigment {
  const ramp = rampThrough(color, like.space === 'oklch' ? { ...like, drift: 0 } : like);
  return { color, tone: toneOf(color.hex), origin, ramp, palette: null };
}

/** A pigment moved along its ramp by the least that meets every need; null if no tone does. */
export function nearestPassing(pigment: Pigment, needs: readonly Need[]): Pigment | null {
  if (meets(pigment.color, needs)) return pigment;
  const moved = nearestTone(pigment.ramp, pigment.tone, needs);
  return moved && { ...pigment, ...moved, origin: 'repaired' };
}

/** For a style's own use: a pigment that reaches a ratio on some colours, if any of its tones can. */
export function toReach(pigment: Pigment, against: readonly Swatch[], target: number): Pigment {
  const moved = nearestPassing(
    pigment,
    against.map((color) => ({ color, target })),
  );
  return moved && moved !== pigment ? { ...moved, origin: 'style' } : pigment;
}

/** A colour that is held exactly. If it lies on a palette, as its seed does, it stays part of it. */
export function exactPigment(
  color: Swatch,
  ramp: Ramp,
  palette: string | null,
  like = ramp,
): Pigment {
  const onPalette = pigmentAt(ramp, palette, toneOf(color.hex), 'pinned');
  return sameSwatch(onPalette.color, color) ? onPalette : loosePigment(color, like, 'pinned');
}

/** A spread does the same, but takes several times as long for a table of a hundred roles. */
export function copyWith(pigments: Pigments, changes?: Pigments): Pigments {
  const copy: Pigments = {};
  for (const role in pigments) copy[role] = roleIn(pigments, role);
  return Object.assign(copy, changes);
}
