// An option is plain data, so that the worker can send it to the dialog.

interface Labelled {
  label: string;
  hint?: string;
}

export interface FlagSpec extends Labelled {
  kind: 'flag';
  initial: boolean;
}

export interface ChoiceSpec<Value extends string = string> extends Labelled {
  kind: 'choice';
  initial: Value;
  choices: readonly Value[];
  /** A choice with no label is shown in capitals. */
  labels?: Readonly<Record<string, string>>;
}

interface TextRule {
  pattern: RegExp;
  /** What is wrong with a text that does not match, as the end of a sentence. */
  problem: string;
}

export interface TextSpec extends Labelled {
  kind: 'text';
  initial: string;
  rules: readonly TextRule[];
}

export type OptionSpec = FlagSpec | ChoiceSpec | TextSpec;
export type OptionSpecs = Readonly<Record<string, OptionSpec>>;
export type OptionValues<Specs extends OptionSpecs = OptionSpecs> = {
  -readonly [Name in keyof Specs]: Specs[Name]['initial'];
};

export const flag = (spec: Labelled & { initial?: boolean }): FlagSpec => ({
  kind: 'flag',
  initial: false,
  ...spec,
});

export const choice = <const Value extends string>(
  spec: Omit<ChoiceSpec<Value>, 'kind' | 'initial'> & { initial: NoInfer<Value> },
): ChoiceSpec<Value> => ({ kind: 'choice', ...spec });

const NOT_TOO_LONG = { pattern: /^.{0,200}$/s, problem: 'may have 200 characters at most' };

export function text(spec: Labelled & TextRule & { initial: string }): TextSpec {
  const { pattern, problem, ...rest } = spec;
  return { kind: 'text', ...rest, rules: [NOT_TOO_LONG, { pattern, problem }] };
}

export const initialValues = (specs: OptionSpecs): OptionValues =>
  Object.fromEntries(Object.entries(specs).map(([name, { initial }]) => [name, initial]));
