import { swatchFromText } from '../../../color/parse.ts';
import type { Identified } from '../../identifiers.ts';
import { roleIn } from '../../lookup.ts';
import { ACCENTS, familyRoles, SCHEMES, type SchemeId } from '../../roles.ts';
import type { CustomColor } from '../../settings/custom-colors.ts';
import { pinsIn, pinsKey, type Pin } from '../../settings/pins.ts';
import { darkSeedKey, exactKey, swapped, type ThemeSettings } from '../../settings/schema.ts';
import type { Family, Ramp } from '../../types.ts';
import { exactPigment, pigmentAt, type Pigment, type Pigments } from './pigment.ts';
import { gamutOf } from './seeds.ts';

export interface SchemePins {
  /** The colour of each role that is pinned to a colour or a tone. */
  values: Pigments;
  /** For each role pinned to another: that role, and the role at the end of the chain. */
  followers: Map<string, { follows: string; leader: string }>;
  /** The pins that may give way, because they were made for the standard scheme. */
  yielding: Set<string>;
}

/** "Keep my exact colour" is a pin on the seed: in light mode, and in dark for a dark seed. */
function exactPins(
  settings: ThemeSettings,
  custom: readonly Identified<CustomColor>[],
  scheme: SchemeId,
): Pin[] {
  if (settings.style === 'brand') return [];
  const isLight = SCHEMES[scheme].mode === 'light';
  const accents = ACCENTS.flatMap((accent) => {
    const color = settings[isLight ? accent : darkSeedKey(accent)];
    return color && settings[exactKey(accent)] ? [{ role: swapped(accent, settings), color }] : [];
  });
  const kept = custom.filter(({ treatment }) => isLight && treatment === 'exact');
  return [...accents, ...kept.map(({ id, color }) => ({ role: id, color }))];
}

/** Black reads better than white above this tone. */
const EVEN_TONE = 50;

/** For `strongText`: text that starts at the far end of its palette. */
export const strongLabel = (fill: Pigment, { ramp, palette }: Pigment): Pigment =>
  pigmentAt(ramp, palette, fill.tone > EVEN_TONE ? 6 : 100, 'style');

/** Chooses the text on each pinned fill anew. */
export function withLabels(
  pigments: Pigments,
  families: readonly Family[],
  pinnedFill: (role: string) => Pigment | undefined,
  labelOn: (fill: Pigment, label: Pigment) => Pigment,
): Pigments {
  const result = { ...pigments };
  for (const { id } of families) {
    const [main, onMain] = familyRoles(id);
    const fill = pinnedFill(main);
    if (fill) result[onMain] = labelOn(fill, roleIn(pigments, onMain));
  }
  return result;
}

export function resolvePins(
  settings: ThemeSettings,
  custom: readonly Identified<CustomColor>[],
  scheme: SchemeId,
  ramps: Readonly<Record<string, Ramp>>,
  pigments: Pigments,
): SchemePins {
  const all = [...exactPins(settings, custom, scheme), ...pinsIn(settings, scheme).values()];
  // A pin on a role that these settings lack, such as a 2025 role under 2021 rules, lies dormant.
  const live = all.filter(
    (pin) => pigments[pin.role] && (!('follows' in pin) || pigments[pin.follows]),
  );
  const pins = new Map(live.map((pin) => [pin.role, pin]));
  const leaderOf = (role: string): string => {
    const pin = pins.get(role);
    return pin && 'follows' in pin ? leaderOf(pin.follows) : role;
  };

  const resolved: SchemePins = { values: {}, followers: new Map(), yielding: new Set() };
  const isStandard = SCHEMES[scheme].level === 'standard';
  for (const role in pigments) {
    const held = pigments[role];
    if (held?.origin !== 'pinned' || pins.has(role)) continue;
    resolved.values[role] = held;
    if (!isStandard) resolved.yielding.add(role);
  }
  const ownPins = settings[pinsKey(scheme)];
  for (const [role, pin] of pins) {
    if ('follows' in pin) {
      resolved.followers.set(role, { follows: pin.follows, leader: leaderOf(role) });
    } else if ('color' in pin) {
      const color = swatchFromText(pin.color, gamutOf(settings));
      const { ramp, palette } = roleIn(pigments, role);
      resolved.values[role] = exactPigment(color, ramp, palette, roleIn(ramps, 'primary'));
    } else {
      resolved.values[role] = pigmentAt(
        roleIn(ramps, pin.palette),
        pin.palette,
        pin.tone,
        'pinned',
      );
    }
    if (!isStandard && !ownPins.includes(pin)) resolved.yielding.add(role);
  }
  return resolved;
}
