// Small tools for writing files.
import { kebabCase } from '../../theme/casing.ts';
import { LEVELS, SCHEME_IDS, type Level, type SchemeId } from '../../theme/roles.ts';
import type { Palette, Scheme, Theme } from '../../theme/types.ts';

export type Lines = string | false | readonly Lines[];

export const flatten = (lines: Lines): string[] =>
  lines === false ? [] : typeof lines === 'string' ? [lines] : lines.flatMap(flatten);

export const indent = (lines: Lines, by = '  '): string[] =>
  flatten(lines).map((line) => line && by + line);

/** Parts with a blank line between them. Empty ones are left out. */
export const spaced = (parts: readonly Lines[]): string[] =>
  parts
    .map(flatten)
    .filter((part) => part.length > 0)
    .flatMap((part, index) => (index ? ['', ...part] : part));

export const textFile = (parts: readonly Lines[]): string => `${spaced(parts).join('\n')}\n`;

export const jsonFile = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** A table with its keys in kebab case and its values converted. */
export const kebabTable = <From, To>(
  table: Readonly<Record<string, From>>,
  convert: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(
    Object.entries(table).map(([key, value]) => [kebabCase(key), convert(value, key)]),
  );

/** Gives each name back as it is the first time, and with a number after that. */
export function distinctNames(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    let candidate = name;
    for (let number = 2; taken.has(candidate.toLowerCase()); number++) {
      candidate = `${name} (${number})`;
    }
    taken.add(candidate.toLowerCase());
    return candidate;
  };
}

export const levelsOf = (contrastLevels: boolean): readonly Level[] =>
  contrastLevels ? LEVELS : ['standard'];

export const schemesOf = (theme: Theme, contrastLevels = true): Scheme[] =>
  SCHEME_IDS.map((id) => theme.schemes[id]).filter(({ level }) =>
    levelsOf(contrastLevels).includes(level),
  );

/** Material Theme Builder's names for the schemes, which every format here shares. */
export const SCHEME_NAMES: Record<SchemeId, string> = {
  light: 'light',
  lightMedium: 'light-medium-contrast',
  lightHigh: 'light-high-contrast',
  dark: 'dark',
  darkMedium: 'dark-medium-contrast',
  darkHigh: 'dark-high-contrast',
};

export const roundStops = ({ stops }: Palette) => stops.filter(({ standard }) => standard);
