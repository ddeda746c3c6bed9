// The one way to set or remove a pin. Each gives the changed list under its key in the settings.
import type { SchemeId } from '../roles.ts';
import { cycleIn, describeCycle, pinsKey, type Pin, type PinLists } from './pins.ts';
import type { ThemeSettings } from './schema.ts';

function withList(lists: PinLists, scheme: SchemeId, pins: Pin[]): Partial<ThemeSettings> {
  const change = { [pinsKey(scheme)]: pins };
  const cycle = cycleIn({ ...lists, ...change });
  if (cycle) throw new Error(describeCycle(cycle));
  return change;
}

/**
 * A role that has a pin keeps its place in the list. A pin on `light` or `dark` holds in that mode's
 * three schemes, and one on another scheme there alone. Throws if roles would follow in a circle.
 */
export function withPins(lists: PinLists, scheme: SchemeId, pins: readonly Pin[]) {
  const byRole = new Map([...lists[pinsKey(scheme)], ...pins].map((pin) => [pin.role, pin]));
  return withList(lists, scheme, [...byRole.values()]);
}

/** This can throw too: the mode's pin on the role comes back into force, and may close a circle. */
export function withoutPin(lists: PinLists, scheme: SchemeId, role: string) {
  const others = lists[pinsKey(scheme)].filter((pin) => pin.role !== role);
  return withList(lists, scheme, others);
}
