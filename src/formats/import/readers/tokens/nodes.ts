// Tells the tokens in a tree from its groups.
import { isRecord } from '../../../../lib/records.ts';
import { isColorName, looksLikeColor } from '../../color-value.ts';
import { checkDepth } from '../../decode.ts';
import type { JsonObject } from '../../json.ts';
import { isColorObject } from './color-object.ts';

/** Older files write `value` with no dollar sign, which could also be the name of a child. */
export const isToken = (node: JsonObject): boolean =>
  '$value' in node ||
  ('value' in node &&
    (!isRecord(node.value) || typeof node.type === 'string' || isColorObject(node.value)));

export const isGroup = (node: unknown): node is JsonObject =>
  isRecord(node) && !isToken(node) && !isColorObject(node);

/** The keys that describe a token, or give its own colour again in another notation. */
const OWN_KEY =
  /^(?:\$.*|value|original\w*|raw\w*|attributes|extensions|description|comment|name|id|hex\w*|rgba?|hs[lvb]a?|(?:ok)?l(?:ab|ch))$/i;

/** A bare word such as “blue” is more often a category than a colour here. */
function holdsValue(key: string, node: unknown, depth: number): boolean {
  checkDepth(depth);
  if (OWN_KEY.test(key)) return false;
  if (typeof node === 'string')
    return (looksLikeColor(node) && !isColorName(node)) || /^\{[^{}]+\}$/.test(node);
  if (isRecord(node) && !isGroup(node)) return true;
  const entries = isRecord(node) || Array.isArray(node) ? Object.entries(node) : [];
  return entries.some(([inner, child]) => holdsValue(inner, child, depth + 1));
}

/** The tokens and colours that a token has beside its own value, such as a `hover`, as a group. */
export function childrenOf(node: unknown): JsonObject | null {
  if (!isRecord(node) || !isToken(node)) return null;
  const children = Object.entries(node).filter(([key, child]) => holdsValue(key, child, 0));
  return children.length > 0 ? Object.fromEntries(children) : null;
}
