import { quote } from '../../../lib/messages.ts';
import { isOneOf, isRecord } from '../../../lib/records.ts';
import type { OptionSpec, OptionSpecs, OptionValues } from './spec.ts';

/** What is wrong with an option's value, as the end of a sentence. */
function optionProblem(spec: OptionSpec, value: unknown): string | undefined {
  if (spec.kind === 'flag') return typeof value === 'boolean' ? undefined : 'must be true or false';
  if (spec.kind === 'choice') {
    if (isOneOf(spec.choices, value)) return undefined;
    return typeof value === 'string' ? `must be one of ${spec.choices.join(', ')}` : 'must be text';
  }
  if (typeof value !== 'string') return 'must be text';
  return spec.rules.find(({ pattern }) => !pattern.test(value))?.problem;
}

interface OptionContext {
  /** What takes the options, for messages. */
  subject: string;
  specs: OptionSpecs;
  /** An option's name as the caller writes it. */
  spell?: (name: string) => string;
}

/** The options that were given a value. Throws at the first that is unknown or wrong. */
export function checkOptions(given: unknown, context: OptionContext): OptionValues {
  const { subject, specs, spell = String } = context;
  if (!isRecord(given)) throw new Error('The export options must be an object.');
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    const spec = Object.hasOwn(specs, name) && specs[name];
    if (!spec) {
      const takes =
        Object.keys(specs)
          .map((each) => spell(each))
          .join(', ') || 'none';
      throw new Error(`${subject} has no option ${quote(spell(name))}. It takes ${takes}.`);
    }
    const problem = optionProblem(spec, value);
    if (problem) {
      throw new Error(`The option ${spell(name)} ${problem}, but is ${quote(String(value))}.`);
    }
  }
  return Object.fromEntries(entries) as OptionValues;
}
