// Small tools for writing files.
import { kebabCase } from '../../../lib/casing.ts';
import { argbDigits, type AlphaColor } from './translucent.ts';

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

/** A list of numbers stays on one line. No string can match: its line breaks are escaped. */
export function jsonFile(value: unknown): string {
  const oneLine = (list: string) => list.replace(/\s/g, '').replaceAll(',', ', ');
  return `${JSON.stringify(value, null, 2).replace(/\[\n[\s\d.,e-]+\]/g, oneLine)}\n`;
}

/** A table with its keys in kebab case and its values converted. */
export const kebabTable = <From, To>(
  table: Readonly<Record<string, From>>,
  convert: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(
    Object.entries(table).map(([key, value]) => [kebabCase(key), convert(value, key)]),
  );

export const unicodeEscape = (mark: string) =>
  `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;

export const escapeXml = (text: string): string =>
  text.replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** `head(`, an argument a line, and `)`: the layout of Dart, Kotlin and Sass alike. */
export const call = (head: string, lines: Lines, end = ')', by = '  '): string[] => [
  head,
  ...indent(lines, by),
  end,
];

/** Dart's and Kotlin's colour literal. */
export const argbLiteral = (color: AlphaColor): string => `Color(0x${argbDigits(color)})`;

/** Nothing, if there is nothing to put in it. */
export const block = (head: string, body: Lines, by = '  '): Lines =>
  flatten(body).length > 0 && call(`${head} {`, body, '}', by);
