// Edits that carry the Lab's results into the theme: each gives a change for `edit`, or throws.
import * as v from 'valibot';
import { LONGEST_NAME, textSchema } from '../theme/settings/field.ts';
import { FIELDS, type ThemeSettings } from '../theme/settings/schema.ts';

type Change = Partial<ThemeSettings>;

export type SavedKey = 'scales' | 'gradients';

const cleanName = (name: string) => v.parse(textSchema, name.slice(0, LONGEST_NAME));

/** The first of `Brand`, `Brand 2`, `Brand 3`… that no saved scale or gradient has. */
export function freeName({ scales, gradients }: ThemeSettings, stem: string): string {
  const taken = new Set([...scales, ...gradients].map(({ name }) => name));
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`;
  return name;
}

export function withSaved<Key extends SavedKey>(
  settings: ThemeSettings,
  key: Key,
  entry: ThemeSettings[Key][number],
): Change {
  const { most, schema } = FIELDS[key];
  if (settings[key].length >= most) throw new Error(`A theme can have ${most} ${key}.`);
  return { [key]: v.parse(schema, [...settings[key], entry]) };
}

export const withSavedName = (
  settings: ThemeSettings,
  key: SavedKey,
  index: number,
  name: string,
): Change => ({
  [key]: settings[key].map((entry, at) =>
    at === index ? { ...entry, name: cleanName(name) } : entry,
  ),
});

export const withoutSaved = (settings: ThemeSettings, key: SavedKey, index: number): Change => ({
  [key]: settings[key].toSpliced(index, 1),
});
