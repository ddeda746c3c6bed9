import type { JsonObject } from '../../json.ts';
import type { TokenFile } from './sets.ts';

export interface ModeValue {
  name: string;
  /** Empty for a token that has no modes. */
  mode: string;
  type?: unknown;
  value: unknown;
}

/** Recasts tokens that each hold their own modes as one token file a mode. */
export function modeFiles(
  file: string,
  values: readonly ModeValue[],
  format?: string,
): TokenFile[] {
  const trees = new Map<string, JsonObject>();
  for (const [index, { name, mode, type, value }] of values.entries()) {
    const tree = trees.get(mode) ?? Object.create(null);
    const token = { $type: type, $value: value };
    // A second value for one name is told apart by its place, as in any list of named colours.
    const isTaken = name in tree && JSON.stringify(tree[name]) !== JSON.stringify(token);
    tree[isTaken ? `${name} ${index + 1}` : name] = token;
    trees.set(mode, tree);
  }
  return [...trees].map(([mode, json]) => ({ file, json, mode, format }));
}
