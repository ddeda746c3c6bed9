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
  for (const { name, mode, type, value } of values) {
    const tree = trees.get(mode) ?? Object.create(null);
    tree[name] = { $type: type, $value: value };
    trees.set(mode, tree);
  }
  return [...trees].map(([mode, json]) => ({ file, json, mode, format }));
}
