// Edits that need more than a new value: each gives a change for `edit`, or throws with the reason.
import { restoreSettings } from '../theme/settings/restore.ts';
import { identify } from '../theme/identifiers.ts';
import { isOneOf } from '../lib/records.ts';
import { familyRoles, SCHEME_IDS, stateRoles, STATUSES, textRole } from '../theme/roles.ts';
import type { CustomColor } from '../theme/settings/custom-colors.ts';
import { LONGEST_NAME } from '../theme/settings/field.ts';
import { pinsKey, type Pin } from '../theme/settings/pins.ts';
import { FIELDS, type ThemeSettings } from '../theme/settings/schema.ts';

type Change = Partial<ThemeSettings>;

/** A name from a file or a swatch may be longer than a custom colour's, and is then cut. */
export function withAddedColor(settings: ThemeSettings, color: CustomColor): Change {
  const { most } = FIELDS.custom;
  if (settings.custom.length >= most) throw new Error(`A theme can have ${most} custom colours.`);
  return { custom: [...settings.custom, { ...color, name: color.name.slice(0, LONGEST_NAME) }] };
}

/** Replaces or removes a custom colour. Pins follow a renamed colour, and go with a removed one. */
export function withCustomColor(
  settings: ThemeSettings,
  index: number,
  color: CustomColor | null,
): Change {
  const custom = color ? settings.custom.with(index, color) : settings.custom.toSpliced(index, 1);
  const newIds: (string | null)[] = identify({ ...settings, custom }).custom.map(({ id }) => id);
  if (!color) newIds.splice(index, 0, null);

  const renamed = new Map<string, string | null>();
  const oldIds = identify(settings).custom.map(({ id }) => id);
  // States come first, because a colour named "Sale hover" takes the name of Sale's hover state.
  for (const namesOf of [stateRoles, (id: string) => [...familyRoles(id), textRole(id)]]) {
    oldIds.forEach((id, position) => {
      const newId = newIds[position];
      if (!newId && isOneOf(STATUSES, id)) return;
      const newNames = newId ? namesOf(newId) : [];
      namesOf(id).forEach((name, part) => renamed.set(name, newNames[part] ?? null));
    });
  }
  const rename = (name: string) => (renamed.has(name) ? renamed.get(name) : name);
  const carry = (pin: Pin): Pin[] => {
    const role = rename(pin.role);
    if ('color' in pin) return role ? [{ ...pin, role }] : [];
    const target = rename('follows' in pin ? pin.follows : pin.palette);
    if (!role || !target) return [];
    return ['follows' in pin ? { role, follows: target } : { ...pin, role, palette: target }];
  };
  const pins = SCHEME_IDS.map(pinsKey).map((key) => [key, settings[key].flatMap(carry)]);
  // A colour that takes a status's name can turn a pin between the two into a circle, which goes.
  return restoreSettings({ ...settings, custom, ...Object.fromEntries(pins) }).settings;
}
