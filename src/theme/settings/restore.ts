// The one way in for settings that are not yet trusted: links, files, storage, edits and callers.
import * as v from 'valibot';
import { quote } from '../../lib/messages.ts';
import { identify } from '../identifiers.ts';
import { isOneOf, isRecord } from '../../lib/records.ts';
import { CORE_PALETTES, possibleRoles, SCHEME_IDS, STATUSES } from '../roles.ts';
import type { Field } from './field.ts';
import { describeCycle, findCycle, pinsIn, pinsKey, type Pin } from './pins.ts';
import {
  defaultSettings,
  fieldOf,
  FORMAT_VERSION,
  SETTING_KEYS,
  type ThemeSettings,
} from './schema.ts';

export interface Problem {
  key: string;
  message: string;
}

export interface Restored {
  /** All that could be read, with defaults for the rest. */
  settings: ThemeSettings;
  problems: Problem[];
  /** A later release wrote this, so it may hold more than was read. Never write over it. */
  newer: boolean;
}

type Report = (cause: string) => void;
type Reporter = (key: string) => Report;

/** Far above what any list allows; it only bounds the work spent on a hostile one. */
const MOST_ENTRIES_CHECKED = 1000;

function withoutBadEntries(field: Field<unknown>, value: unknown, report: Report): unknown {
  const { entry } = field;
  if (!entry || typeof value !== 'object' || value === null) return value;
  const entries: unknown[] = Array.isArray(value) ? value : Object.entries(value);
  if (entries.length > MOST_ENTRIES_CHECKED) return value;
  const good = entries.filter((candidate, index) => {
    const { issues } = v.safeParse(entry, candidate);
    if (issues) report(`Entry ${index + 1}: ${issues[0].message}`);
    return !issues;
  });
  return Array.isArray(value) ? good : Object.fromEntries(good as [string, unknown][]);
}

/** Drops the pins that name something the theme lacks, or that close a circle. */
function dropImpossiblePins(settings: ThemeSettings, reporter: Reporter): void {
  if (SCHEME_IDS.every((scheme) => settings[pinsKey(scheme)].length === 0)) return;
  const extras = [...STATUSES, ...identify(settings).custom.map(({ id }) => id)];
  const roles = new Set(possibleRoles(extras));
  const palettes = new Set<string>([...CORE_PALETTES, ...extras]);
  const faultOf = (pin: Pin): string | null => {
    if (!roles.has(pin.role)) return `There is no role ${quote(pin.role)}.`;
    if ('follows' in pin && !roles.has(pin.follows))
      return `There is no role ${quote(pin.follows)}.`;
    if ('palette' in pin && !palettes.has(pin.palette)) {
      return `There is no palette ${quote(pin.palette)}.`;
    }
    return null;
  };
  for (const scheme of SCHEME_IDS) {
    const key = pinsKey(scheme);
    const report = reporter(key);
    const possible = settings[key].filter((pin) => {
      const fault = faultOf(pin);
      if (fault) report(fault);
      return !fault;
    });
    if (possible.length < settings[key].length) settings[key] = possible;
    for (let cycle; (cycle = findCycle(pinsIn(settings, scheme)));) {
      const circle = new Set(cycle);
      report(describeCycle(cycle));
      settings[key] = settings[key].filter(({ role }) => !circle.has(role));
    }
  }
}

/** Takes each value that its field allows, and reports the others. `base` is trusted. */
function overlay(base: ThemeSettings, values: Record<string, unknown>, reporter: Reporter) {
  const settings = { ...base };
  for (const [key, value] of Object.entries(values)) {
    if (value === undefined) continue;
    const report = reporter(key);
    if (!isOneOf(SETTING_KEYS, key)) {
      report('This version has no such setting.');
      continue;
    }
    if (value === base[key]) continue;
    const field = fieldOf(key);
    const result = v.safeParse(field.schema, withoutBadEntries(field, value, report));
    if (result.success) Object.assign(settings, { [key]: result.output });
    else report(result.issues[0].message);
  }
  dropImpossiblePins(settings, reporter);
  return settings;
}

export function restoreSettings(values: Record<string, unknown>, version: unknown = 1): Restored {
  const problems: Problem[] = [];
  const reporter: Reporter = (key) => (cause) => {
    problems.push({ key, message: `Could not read ${quote(key)}. ${cause}` });
  };

  const knownVersion = typeof version === 'number' && Number.isInteger(version) && version >= 1;
  const newer = knownVersion && version > FORMAT_VERSION;
  if (!knownVersion) reporter('v')('The version must be a whole number from 1.');
  if (newer) {
    const message = `A newer Tonewright made this theme (format ${version}; this one reads ${FORMAT_VERSION}), so parts of it may be missing.`;
    problems.push({ key: 'v', message });
  }
  return { settings: overlay(defaultSettings(), values, reporter), problems, newer };
}

/** Settings after an edit, or an error. Only what changes is read, so a drag can afford it. */
export const checkChange = (settings: ThemeSettings, change: Partial<ThemeSettings>) =>
  overlay(settings, change, (key) => (cause) => {
    throw new Error(`${quote(key)} cannot take this value. ${cause}`);
  });

const MOST_PROBLEMS_NAMED = 5;

export function describeProblems(problems: readonly Problem[]): string {
  const named = problems.slice(0, MOST_PROBLEMS_NAMED).map(({ message }) => message);
  const more = problems.length - named.length;
  return [...named, ...(more > 0 ? [`And ${more} more.`] : [])].join('\n');
}

/** For programs, which cannot be shown a warning: the settings whole, or an error. */
export function wholeSettings({ settings, problems }: Restored): ThemeSettings {
  if (problems.length > 0) throw new Error(describeProblems(problems));
  return settings;
}

/** Checks a caller's settings and fills in the ones left out. */
export function checkSettings(settings: Partial<ThemeSettings>): ThemeSettings {
  if (!isRecord(settings)) throw new Error('Settings must be an object, as readTheme returns.');
  return wholeSettings(restoreSettings(settings));
}
