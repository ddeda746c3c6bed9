import { wideCssColor } from '../../../color/notation.ts';
import { sameSwatch, swatchOf } from '../../../color/rgb.ts';
import { paletteFor, roleIn } from '../../lookup.ts';
import { rampColor } from '../../ramp.ts';
import { SCHEME_IDS, SCHEMES, type SchemeId } from '../../roles.ts';
import { pinsIn, pinsKey, type Pin } from '../../settings/pins.ts';
import type { ThemeSettings } from '../../settings/schema.ts';
import { pigmentAt, loosePigment, type Pigment } from '../stages/pigment.ts';
import type { Theme } from '../../types.ts';
import { withPins } from '../../settings/pin-edits.ts';

/** A role as the guard would move it: along its palette, or else along its own hue and chroma. */
export function pigmentOf(theme: Theme, scheme: SchemeId, role: string): Pigment {
  const { roles, mode } = theme.schemes[scheme];
  const color = roleIn(roles, role);
  const { ramp } = paletteFor(theme, color.palette ?? 'primary', mode);
  return color.palette && sameSwatch(rampColor(ramp, color.tone), color)
    ? pigmentAt(ramp, color.palette, color.tone, color.origin)
    : loosePigment(swatchOf(color), ramp, color.origin);
}

/** A tone of a palette where possible, since that pin still fits when the seed changes. */
export const pinFor = (role: string, { color, palette, tone }: Pigment): Pin =>
  palette ? { role, palette, tone } : { role, color: wideCssColor(color) };

export const pinned = (settings: ThemeSettings, scheme: SchemeId, pins: Pin[]): ThemeSettings => ({
  ...settings,
  ...withPins(settings, scheme, pins),
});

/** Without the pins that hold some roles in a scheme, be they its own or its mode's. */
export function unpinned(settings: ThemeSettings, scheme: SchemeId, roles: readonly string[]) {
  const next = { ...settings };
  for (const key of [pinsKey(scheme), pinsKey(SCHEMES[scheme].mode)]) {
    next[key] = settings[key].filter(({ role }) => !roles.includes(role));
  }
  return next;
}

/** The schemes that inherit a scheme's pins. */
export const heirsOf = (scheme: SchemeId): SchemeId[] =>
  SCHEME_IDS.filter((id) => id !== scheme && SCHEMES[id].mode === scheme);

/** A brand colour kept exactly: pinned in its mode, but by no pin that the user made. */
export function isExactColor(theme: Theme, scheme: SchemeId, role: string): boolean {
  const { mode } = SCHEMES[scheme];
  const isPinned = roleIn(theme.schemes[mode].roles, role).origin === 'pinned';
  return isPinned && !pinsIn(theme.settings, mode).has(role);
}
