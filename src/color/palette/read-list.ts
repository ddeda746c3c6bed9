import { tryParseColor } from '../parse.ts';

const MOST_LISTED = 128;
const LONGEST_LIST = 20_000;

/** A function with its arguments, or else a word. */
const WORD = /[\w-]{1,12}\([^()]*\)|[^\s,;:=[\]{}"'`]+/g;
const BARE_NUMBER = /^\d{1,5}$/;

function readLine(line: string): { hexes: string[]; unread: string[] } {
  const whole = tryParseColor(line);
  if (whole) return { hexes: [whole.hex], unread: [] };
  // What stands before a colon or an equals sign is a name, even if it is `red` or `500`.
  const words = line.replace(/[\w$-]{1,80}["']?\s?[:=]/g, ' ').match(WORD) ?? [];
  const read = words.map((word) => (BARE_NUMBER.test(word) ? undefined : tryParseColor(word)?.hex));
  return {
    hexes: read.filter((hex) => hex !== undefined),
    unread: words.filter((_, index) => !read[index]),
  };
}

/** The colours in a pasted list, and the words that are none. Throws if the list is too long. */
export function readColorList(text: string): { hexes: string[]; unread: string[] } {
  if (text.length > LONGEST_LIST) {
    throw new Error(`The list may have ${LONGEST_LIST.toLocaleString('en')} characters at most.`);
  }
  const lines = text
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== '')
    .map(readLine);
  const hexes = lines.flatMap((line) => line.hexes);
  if (hexes.length > MOST_LISTED) {
    throw new Error(`The list has ${hexes.length} colours; ${MOST_LISTED} is the most.`);
  }
  return { hexes, unread: lines.flatMap((line) => line.unread) };
}
