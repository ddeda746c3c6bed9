import type { Node } from '@babel/types';
import { isRecord } from '../../../../lib/records.ts';
import { checkDepth } from '../../decode.ts';
import type { JsonObject } from '../../json.ts';

/** Stands for a value that only running the script would give. */
export class Unknown {
  readonly node: Node;
  /** The module that it is imported from, if that is why. */
  readonly module?: string;

  constructor(node: Node, module?: string) {
    this.node = node;
    this.module = module;
  }
}

export const isObject = (value: unknown): value is JsonObject =>
  isRecord(value) && !(value instanceof Unknown);

/** With no prototype, so that a key may be `__proto__`. */
export const createObject = (): JsonObject => Object.create(null);

/** Merges objects as theme builders do: deeply, and the later wins. */
export function mergeDeeply(
  objects: readonly JsonObject[],
  spend: () => void,
  depth = 0,
): JsonObject {
  checkDepth(depth);
  const [first, ...rest] = objects;
  if (first && rest.length === 0) return first;
  const merged = createObject();
  for (const [key, value] of objects.flatMap((object) => Object.entries(object))) {
    spend();
    const before = merged[key];
    merged[key] =
      isObject(before) && isObject(value) ? mergeDeeply([before, value], spend, depth + 1) : value;
  }
  return merged;
}
