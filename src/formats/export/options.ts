import { quote } from '../../lib/messages.ts';
import { isOneOf, isRecord } from '../../lib/records.ts';
import {
  EXPORT_FORMATS,
  OPTION_NAMES,
  optionProblem,
  type ExportFormat,
  type ExportOptions,
  type OptionName,
} from './catalog.ts';

export function checkFormat(format: unknown): ExportFormat {
  if (isOneOf(EXPORT_FORMATS, format)) return format;
  const known = EXPORT_FORMATS.join(', ');
  throw new Error(`There is no format ${quote(String(format))}. The formats are ${known}.`);
}

interface OptionContext {
  /** What takes the options, for messages. */
  subject: string;
  allowed?: readonly OptionName[];
  /** An option's name as the caller writes it. */
  spell?: (name: OptionName) => string;
}

/** The options that were given a value. Throws at the first that is unknown or wrong. */
export function checkOptions(given: unknown, context: OptionContext): ExportOptions {
  const { subject, allowed = [], spell = String } = context;
  if (!isRecord(given)) throw new Error('The export options must be an object.');
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!isOneOf(allowed, name)) {
      const spelt = quote(isOneOf(OPTION_NAMES, name) ? spell(name) : name);
      const takes = allowed.map((each) => spell(each)).join(', ') || 'none';
      throw new Error(`${subject} has no option ${spelt}. It takes ${takes}.`);
    }
    const problem = optionProblem(name, value);
    if (problem) {
      throw new Error(`The option ${spell(name)} ${problem}, but is ${quote(String(value))}.`);
    }
  }
  return Object.fromEntries(entries);
}
