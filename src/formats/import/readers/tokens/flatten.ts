import { isRecord } from '../../../../lib/records.ts';
import { checkDepth } from '../../decode.ts';
import type { Findings } from '../../findings.ts';
import { dig, textOf, type JsonObject } from '../../json.ts';
import { quotePath } from '../references.ts';
import { childrenOf, isGroup, isToken } from './nodes.ts';
import type { TokenSet } from './sets.ts';

/** The keys of a JSON Pointer such as `#/a/b~1c`. */
export const pointerKeys = (pointer: string): string[] =>
  pointer
    .slice(pointer.indexOf('#') + 1)
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('%20', ' ').replaceAll('~1', '/').replaceAll('~0', '~'));

/** A plain `type` is a common word: an editor theme's is “dark”, and a package's is “module”. */
const TOKEN_TYPE =
  /^(?:colou?r|dimension|siz|spac|border|font|line|letter|paragraph|opacity|(?:box)?shadow|typography|text|number|float|string|boolean|duration|cubic|asset|composition|gradient|transition|stroke)/i;

function typeOf(node: unknown): string | undefined {
  const plain = textOf(dig(node, 'type'));
  const type = textOf(dig(node, '$type')) ?? (plain && TOKEN_TYPE.test(plain) ? plain : undefined);
  return type?.replace(/^colou?r$/i, 'color');
}

/** Fills a set with its tokens. A group may extend one in any of the sets. */
export function flatten(
  set: TokenSet,
  all: readonly TokenSet[],
  findings: Findings,
  spend: (cost?: number) => void,
): void {
  /** The groups at a path, nearest first, in the first set that has any. */
  function groupsAt(keys: readonly string[], trail: readonly JsonObject[]): JsonObject[] {
    const descend = (tree: JsonObject) =>
      keys.reduce(
        (groups, key) => {
          spend(groups.length);
          const own = groups.map((group) => group[key]).filter(isGroup);
          if (own.length > 0) return own;
          return groups.flatMap((g) => layersOf(g, trail).map((l) => l[key])).filter(isGroup);
        },
        [tree],
      );
    let found = descend(set.tree);
    for (const { tree } of all) {
      if (found.length > 0) break;
      found = descend(tree);
    }
    return found;
  }

  function baseOf(group: JsonObject, trail: readonly JsonObject[]): JsonObject[] | null {
    const target = textOf(group.$extends) ?? textOf(group.$ref ?? dig(group.$extends, '$ref'));
    if (target === undefined) return null;
    const keys = target.includes('#')
      ? pointerKeys(target)
      : target.replace(/[{}]/g, '').split('.');
    return groupsAt(keys, [...trail, group]);
  }

  /** A group, then all that it extends. */
  function layersOf(group: JsonObject, trail: readonly JsonObject[]): JsonObject[] {
    spend();
    checkDepth(trail.length);
    if (trail.includes(group)) return [];
    const bases = baseOf(group, trail) ?? [];
    return [group, ...bases.flatMap((base) => layersOf(base, [...trail, group]))];
  }

  function addToken(name: string, node: unknown, groupType?: string): void {
    findings.count(1);
    const isWrapped = isRecord(node) && isToken(node);
    const value = isWrapped ? (node.$value ?? node.value) : node;
    const extensions = dig(node, '$extensions');
    set.tokens.set(name, { name, value, type: typeOf(node), groupType, extensions, set });
  }

  function reportExtends(name: string, group: JsonObject): void {
    const target = textOf(group.$extends);
    if (target === undefined) return;
    const bases = baseOf(group, []) ?? [];
    if (bases.length === 0) {
      findings.skip(name, `It extends ${quotePath(target)}, which is missing or is not a group.`);
    } else if (bases.some((base) => layersOf(base, []).includes(group))) {
      findings.skip(name, `Its $extends of ${quotePath(target)} is circular.`);
    }
  }

  function walk(groups: JsonObject[], path: string[], above: JsonObject[], outerType?: string) {
    checkDepth(path.length);
    const name = path.join('.');
    const extending = groups.filter((group) => '$extends' in group || '$ref' in group);
    if (extending.some((group) => above.includes(group))) {
      return findings.skip(name, 'Its $extends is circular: the group would contain itself.');
    }
    for (const group of extending) reportExtends(name, group);
    const layers = groups.flatMap((group) => layersOf(group, []));
    const groupType = layers.map(typeOf).find(Boolean) ?? outerType;
    const keys = new Set(layers.toReversed().flatMap((layer) => Object.keys(layer)));
    let isEmpty = true;
    for (const key of keys) {
      spend(layers.length);
      if (key.startsWith('$') && key !== '$root') continue;
      const nodes = layers.map((layer) => layer[key]).filter((node) => node !== undefined);
      const [node] = nodes;
      if (key === 'type' && TOKEN_TYPE.test(textOf(node) ?? '')) continue;
      isEmpty = false;
      // A list of swatches reads as a group, and a list of fonts as one value.
      if (
        Array.isArray(node) &&
        node.some((item) => isRecord(item) || textOf(item)?.startsWith('#'))
      ) {
        walk([Object.fromEntries(node.entries())], [...path, key], above, groupType);
        continue;
      }
      const pointsAtToken = isRecord(node) && '$ref' in node && !baseOf(node, [])?.length;
      if (isGroup(node) && !pointsAtToken) {
        walk(nodes.filter(isGroup), [...path, key], [...above, ...extending], groupType);
        continue;
      }
      addToken(name ? `${name}.${key}` : key, node, groupType);
      const children = childrenOf(node);
      if (children) walk([children], [...path, key], [...above, ...extending], groupType);
    }
    if (isEmpty && name !== '' && extending.length === 0) {
      findings.count(1);
      findings.skip(name, 'It has no value and no tokens in it.');
    }
  }

  walk([set.tree], [], []);
}
