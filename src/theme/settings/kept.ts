import * as v from 'valibot';
import { isRecord } from '../../lib/records.ts';
import { MODES, type Mode } from '../roles.ts';
import { choiceSchema, colorSchema, colorToLink, type Field } from './field.ts';
import { listField } from './list-field.ts';

/** The libraries whose own themes can be opened, and exported back as they came. */
export const KEPT_LIBRARIES = ['shadcn', 'daisyui', 'bootstrap'] as const;
export type KeptLibrary = (typeof KEPT_LIBRARIES)[number];

/** One variable of an imported theme, which the export to the same library gives back unchanged. */
export interface KeptSlot {
  library: KeptLibrary;
  mode: Mode;
  /** The variable's name, without `--`, Bootstrap's `bs-` or the `color-` of daisyUI's own slots. */
  slot: string;
  /** A colour, which may be translucent; a measure such as `0.5rem`; or a font list or shadow. */
  value: string;
}

export const MOST_KEPT_SLOTS = 600;

/** Letters, digits and hyphens only, so that a name cannot end the declaration it is written in. */
export const isSlotName = (name: string): boolean => /^[a-z\d][\w-]{0,79}$/i.test(name);

/** A number without a unit is under ten, so that it is never taken for a hex colour. */
export const isMeasure = (value: string): boolean =>
  /^(?:\d(?:\.\d{1,6})?|-?(?:\d{1,4}|\d{0,4}\.\d{1,6})(?:px|r?em|%))$/.test(value);

/** Fonts, shadows, lengths that may be a `calc()`, and the name of a daisyUI theme. */
const TEXT_SLOT = /^name$|(?:^|-)(?:font|shadow|radius|tracking|spacing)(?:-|$)/;

/** As in `255 90 31`. They stay text, because their user puts a function round them. */
const BARE_CHANNELS = /^-?[\d.]+(?:deg|%)?(?:(?:, ?| )-?[\d.]+%?){2}(?: ?[/,] ?[\d.]+%?)?$/;

const QUOTED = /"[\p{L}\p{N} .-]*"|'[\p{L}\p{N} .-]*'/gu;
const CALL = /\b(?:var|calc|min|max|color|rgba?|hsla?|(?:ok)?l(?:ab|ch))\([^()]*\)/gi;

/** CSS that can neither end its declaration, nor open a comment, nor load anything. */
export function isPlainCss(value: string): boolean {
  const bare = value.replace(QUOTED, 'x');
  if (value.length > 400 || !/^[\p{L}\p{N} .,%#*/+()_-]+$/u.test(bare)) return false;
  const flat = [1, 2, 3].reduce((text) => text.replace(CALL, 'x'), bare);
  return !/\/[*/]|\*\//.test(bare) && flat.trim() !== '' && !/[()]/.test(flat);
}

export const holdsColor = ({ slot, value }: Pick<KeptSlot, 'slot' | 'value'>): boolean =>
  !TEXT_SLOT.test(slot) && !isMeasure(value) && !BARE_CHANNELS.test(value);

const withValue = (value: v.GenericSchema<unknown, string>) =>
  v.object(
    {
      library: choiceSchema(KEPT_LIBRARIES),
      mode: choiceSchema(MODES),
      slot: v.pipe(
        v.string('It must name a variable.'),
        v.check(isSlotName, 'It must name a variable, such as muted-foreground.'),
      ),
      value,
    },
    'A kept value needs a library, a mode, a slot and a value.',
  );

const colorEntry = withValue(colorSchema);
const textEntry = withValue(
  v.pipe(v.string(), v.check(isPlainCss, 'It must be a plain length, font list or shadow.')),
);

const entry = v.lazy((input) => {
  const { slot, value } = isRecord(input) ? input : {};
  const isText = typeof value === 'string' && !holdsColor({ slot: String(slot), value });
  return isText ? textEntry : colorEntry;
});

const rows = listField<string[]>({
  entry: v.array(v.string()),
  most: MOST_KEPT_SLOTS,
  toParts: (parts) => parts,
  fromParts: (parts) => parts,
});

/** `shadcn:light:background:ffffff,ring:0a0a0a80`: a library and mode hold until the next. */
export const keptField: Field<KeptSlot[]> = {
  ...listField<KeptSlot>({ entry, most: MOST_KEPT_SLOTS, toParts: () => [], fromParts: String }),
  toLink: (slots) =>
    rows.toLink(
      slots.map(({ library, mode, slot, value }, index) => {
        const last = slots[index - 1];
        const place = last?.library === library && last.mode === mode ? [] : [library, mode];
        return [...place, slot, holdsColor({ slot, value }) ? colorToLink(value) : value];
      }),
    ),
  fromLink(text) {
    let place: string[] = [];
    return (rows.fromLink(text) as string[][]).map((parts) => {
      if (parts.length > 2) place = parts.splice(0, 2);
      return { library: place[0], mode: place[1], slot: parts[0], value: parts[1] };
    });
  },
};

/** What is kept for a library in a mode, by slot. Of two values for one slot, the later holds. */
export const keptIn = (kept: readonly KeptSlot[], library: KeptLibrary | undefined, mode: Mode) =>
  new Map(
    kept
      .filter((each) => each.library === library && each.mode === mode)
      .map(({ slot, value }) => [slot, value]),
  );
