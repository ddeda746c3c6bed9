import * as v from 'valibot';
import { parseColor } from '../../color/parse.ts';
import { messageOf } from '../../lib/messages.ts';

/** One setting: what it may be, what it is when left out, and how a link spells it. */
export interface Field<Value> {
  schema: v.GenericSchema<unknown, Value>;
  initial: Value;
  toLink(value: Value): string;
  /** Gives a candidate for the schema, which has the last word. */
  fromLink(text: string): unknown;
  /** For a list or table: one bad entry then costs that entry alone. */
  entry?: v.GenericSchema<unknown, unknown>;
}

export const colorSchema = v.pipe(
  v.string('It must be a colour.'),
  v.rawTransform(({ dataset, addIssue, NEVER }) => {
    // Every build checks its seeds, and nearly all are a plain hex, which needs no parser.
    if (/^#[\da-f]{6}$/.test(dataset.value)) return dataset.value;
    try {
      return parseColor(dataset.value).text;
    } catch (error) {
      addIssue({ message: messageOf(error) });
      return NEVER;
    }
  }),
);

export const colorToLink = (color: string): string => color.replace(/^#/, '');

export function numberSchema(min: number, max: number, whole = false) {
  const message = `It must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`;
  return v.pipe(
    v.number(message),
    v.check((value) => value >= min && value <= max && (!whole || value % 1 === 0), message),
    v.transform((value) => value + 0),
  );
}

/** `Number` alone would read an empty text as 0. */
export const numberFromLink = (text = ''): number =>
  text.trim() === '' ? Number.NaN : Number(text.replace('−', '-'));

export const LONGEST_NAME = 80;

/** Control characters and lone surrogates become spaces: no file format or link can carry them. */
export const plainText = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, ' ');

export const textSchema = v.pipe(
  v.string('It must be text.'),
  v.maxLength(LONGEST_NAME, `It may have ${LONGEST_NAME} characters at most.`),
  v.transform(plainText),
);

export const choiceSchema = <const Option extends string>(options: readonly Option[]) =>
  v.picklist(options, `It must be one of ${options.join(', ')}.`);

export const textField = (initial: string): Field<string> => ({
  schema: textSchema,
  initial,
  toLink: String,
  fromLink: String,
});

export const colorField = (initial: string): Field<string> => ({
  schema: colorSchema,
  initial,
  toLink: colorToLink,
  fromLink: String,
});

export const optionalColorField = (): Field<string | null> => ({
  schema: v.nullable(colorSchema),
  initial: null,
  toLink: (color) => colorToLink(color ?? ''),
  fromLink: (text) => text || null,
});

export const flagField = (initial: boolean): Field<boolean> => ({
  schema: v.boolean('It must be 0 or 1 in a link, and true or false elsewhere.'),
  initial,
  toLink: (on) => (on ? '1' : '0'),
  fromLink: (text) => (/^(?:[01]|true|false)$/i.test(text) ? /^[1t]/i.test(text) : text),
});

export const choiceField = <const Option extends string>(
  options: readonly Option[],
  initial: NoInfer<Option>,
): Field<Option> => ({
  schema: choiceSchema(options),
  initial,
  toLink: String,
  fromLink: (text) => text.trim().toLowerCase(),
});

export interface Range {
  min: number;
  max: number;
  /** The step of the control. Only a step of 1 restricts the values. */
  step: number;
}

export const numberField = (initial: number, range: Range): Field<number> & Range => ({
  schema: numberSchema(range.min, range.max, range.step === 1),
  initial,
  toLink: String,
  fromLink: numberFromLink,
  ...range,
});
