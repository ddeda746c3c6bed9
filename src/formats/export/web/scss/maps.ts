import { call, type Lines } from '../../writing/text.ts';

export interface SassMap {
  [key: string]: string | SassMap;
}

/** Keys are quoted, because Sass would take a bare `teal` for a colour. */
const entryLines = (map: SassMap): Lines =>
  Object.entries(map).map(([key, value]) =>
    typeof value === 'string'
      ? `"${key}": ${value},`
      : call(`"${key}": (`, entryLines(value), '),'),
  );

export const sassMap = (name: string, map: SassMap): Lines =>
  Object.keys(map).length === 0 ? `$${name}: ();` : call(`$${name}: (`, entryLines(map), ');');

export const mapOf = <Item>(
  items: readonly Item[],
  entry: (item: Item) => [string, string | SassMap],
) => Object.fromEntries(items.map(entry));
