// A table of colours with a header, as spreadsheets and Markdown write it.
import { isColorName } from '../../color-value.ts';

const CELL = (delimiter: string) =>
  new RegExp(
    String.raw`(?:^|[${delimiter}]) *(?:"((?:[^"]|"")*)"|((?:\([^()]{0,100}\)|[^${delimiter}])*))`,
    'g',
  );
const NAME_HEADERS = [/token|variable/i, /name|nom/i, /label|title|role|^key$/i, /^colou?r$/i];
const COLOR_CELL = /^(?:#[\da-f]{3,8}|[\da-f]{6}|(?:rgba?|hsla?|oklch)\(.*\))$/i;
/** A table seldom has more above its header than a title and a note. */
const MOST_LINES_ABOVE = 5;

export interface TableItem {
  text: string;
  name?: string;
  /** The heading of a column for one mode. */
  group?: string;
}

const cellsOf = (line: string, pattern: RegExp) =>
  [...` ${line}`.matchAll(pattern)].map(([, quoted, bare]) =>
    (quoted?.replaceAll('""', '"') ?? bare ?? '').replace(/^[\s`*]+|[\s`*]{1,9}$/g, ''),
  );

export interface Table {
  /** The index of the header among the lines. */
  headerAt: number;
  itemsIn(row: string): TableItem[];
}

/** Finds a header that has a column of names. Null if the lines are no such table. */
export function findTable(lines: readonly string[]): Table | null {
  for (const [at, line] of lines.slice(0, MOST_LINES_ABOVE).entries()) {
    const delimiter = ['\t', '|', ';', ','].find((mark) => line.includes(mark));
    if (!delimiter) continue;
    const pattern = CELL(delimiter);
    const headings = cellsOf(line, pattern);
    if (headings.some((heading) => COLOR_CELL.test(heading))) return null;
    const rows = lines.slice(at + 1, at + 6).map((row) => cellsOf(row, pattern));
    const colored = headings.flatMap((_, column) =>
      rows.some((row) => COLOR_CELL.test(row[column] ?? '')) &&
      !/^(?:id|code|no\.?)$/i.test(headings[column] ?? '')
        ? column
        : [],
    );
    const names = NAME_HEADERS.map((wanted) =>
      headings.findIndex((heading, column) => wanted.test(heading) && !colored.includes(column)),
    ).find((column) => column >= 0);
    if (names === undefined || colored.length === 0) continue;
    // Several columns are either modes, or one colour in several notations.
    const modes = colored.filter((column) => /light|dark/i.test(headings[column] ?? ''));
    const itemsIn = (row: string) => {
      const cells = cellsOf(row, pattern);
      return (modes.length > 0 ? modes : colored.slice(0, 1)).flatMap((column) => {
        const text = cells[column] ?? '';
        const group = modes.length > 0 ? headings[column] : undefined;
        const isColor = COLOR_CELL.test(text) || /^#\w/.test(text) || isColorName(text);
        return isColor ? { text, name: cells[names], group } : [];
      });
    };
    return { headerAt: at, itemsIn };
  }
  return null;
}
