import { toneOf } from '../../color/contrast.ts';
import type { Swatch } from '../../color/rgb.ts';
import { rampColor, rampThrough } from '../ramp.ts';
import type { Ramp, RoleOrigin } from '../types.ts';

/** A role's colour while its scheme is being built. */
export interface Draft {
  color: Swatch;
  tone: number;
  origin: RoleOrigin;
  /** What the guard moves along, so that a repair keeps the hue. */
  ramp: Ramp;
  /** The palette that `ramp` comes from, if any. */
  palette: string | null;
}

export type Drafts = Record<string, Draft>;

export const draftAt = (
  ramp: Ramp,
  palette: string | null,
  tone: number,
  origin: RoleOrigin,
): Draft => ({ color: rampColor(ramp, tone), tone, origin, ramp, palette });

/** A colour that no palette gave. `like` is any ramp of the theme, for its colour space. */
export function looseDraft(color: Swatch, like: Ramp, origin: RoleOrigin): Draft {
  const ramp = rampThrough(color, like.space === 'oklch' ? { ...like, drift: 0 } : like);
  return { color, tone: toneOf(color.hex), origin, ramp, palette: null };
}
