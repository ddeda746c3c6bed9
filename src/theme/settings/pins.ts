import * as v from 'valibot';
import { SCHEMES, SCHEME_IDS, type SchemeId } from '../roles.ts';
import { colorSchema, colorToLink, numberFromLink, numberSchema } from './field.ts';
import { listField } from './list-field.ts';

/** Holds a role at a colour, at a tone of a palette, or at whatever another role is. */
export type Pin =
  | { role: string; color: string }
  | { role: string; palette: string; tone: number }
  | { role: string; follows: string };

const id = v.pipe(
  v.string('It must name a role.'),
  v.regex(/^[a-z][a-zA-Z\d]{0,1000}$/, 'It must name a role or palette, such as onPrimary.'),
);

const toColor = v.object({ role: id, color: colorSchema }, 'A pin needs a role and a value.');
const toTone = v.object({ role: id, palette: id, tone: numberSchema(0, 100) });
const toRole = v.object({ role: id, follows: id });

const has = (input: unknown, key: string) => typeof input === 'object' && input && key in input;

/** `primary:ffcd17`, `onPrimary:neutral@10` or `tertiary:@secondary`. */
export const pinsField = () =>
  listField<Pin>({
    entry: v.lazy((pin) => {
      if (has(pin, 'follows')) return toRole;
      return has(pin, 'palette') ? toTone : toColor;
    }),
    most: 300,
    toParts: (pin) => {
      if ('color' in pin) return [pin.role, colorToLink(pin.color)];
      return [pin.role, 'follows' in pin ? `@${pin.follows}` : `${pin.palette}@${pin.tone}`];
    },
    fromParts: ([role, value = '']) => {
      const [before, after] = value.split('@');
      if (after === undefined) return { role, color: value };
      return before
        ? { role, palette: before, tone: numberFromLink(after) }
        : { role, follows: after };
    },
  });

export const pinsKey = (scheme: SchemeId) => `${scheme}Pins` as const;

export type PinLists = Record<ReturnType<typeof pinsKey>, readonly Pin[]>;

/** The pins in force in a scheme, by role: those of its mode, and over them its own. */
export function pinsIn(lists: PinLists, scheme: SchemeId): Map<string, Pin> {
  const pins = [...lists[pinsKey(SCHEMES[scheme].mode)], ...lists[pinsKey(scheme)]];
  return new Map(pins.map((pin) => [pin.role, pin]));
}

/** Roles that follow each other in a circle, the first again at the end; null if none do. */
export function findCycle(pins: ReadonlyMap<string, Pin>): string[] | null {
  for (const start of pins.keys()) {
    const path = [start];
    let pin = pins.get(start);
    while (pin && 'follows' in pin) {
      const seen = path.indexOf(pin.follows);
      path.push(pin.follows);
      if (seen >= 0) return path.slice(seen);
      pin = pins.get(pin.follows);
    }
  }
  return null;
}

export const describeCycle = (cycle: readonly string[]): string =>
  `These roles are pinned to each other in a circle: ${cycle.join(' → ')}.`;

/** The first circle in any scheme. */
export function cycleIn(lists: PinLists): string[] | null {
  return SCHEME_IDS.map((scheme) => findCycle(pinsIn(lists, scheme))).find(Boolean) ?? null;
}
