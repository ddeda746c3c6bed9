// Works out Sass and Less values: variables, maps, and the functions that themes commonly use.
import { list } from 'postcss';
import parseValue, { type FunctionNode, type Node } from 'postcss-value-parser';
import { checkDepth } from '../../decode.ts';
import { checkedLength, quotePath } from '../references.ts';
import { callColorFunction } from './color-functions.ts';

/** An entry that cannot be worked out is an error, and does not spoil the rest of its map. */
export type SassValue = string | Error | Map<string, SassValue>;

export interface SassScope {
  /** The name may have a namespace, as in `brand.$primary`. */
  valueOf(variable: string): SassValue;
  spend(cost: number): void;
  isLess: boolean;
}

const VARIABLE = /^(?:[\w-]+\.)?\$[\p{L}\d_-]+$/u;
const CSS_FUNCTION =
  /^(?:|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|var|calc|min|max|clamp|url|[\w-]*gradient|cubic-bezier)$/i;

const isVariable = ({ type, value }: Node) => type === 'word' && VARIABLE.test(value);

const unquoted = (text: string) => text.replace(/^~?(["'])(.*)\1$/s, '$2');

/** The arguments of a call or the entries of a map. Each may have a name before a colon. */
function entriesIn({ nodes }: FunctionNode): { name?: Node[]; value: Node[] }[] {
  const entries: { name?: Node[]; value: Node[] }[] = [{ value: [] }];
  for (const node of nodes) {
    const entry = entries.at(-1) ?? { value: [] };
    const mark = node.type === 'div' ? node.value : '';
    if (mark === ',') entries.push({ value: [] });
    else if (mark === ':') Object.assign(entry, { name: entry.value, value: [] });
    else entry.value.push(node);
  }
  return entries.filter(({ value }) =>
    value.some(({ type }) => type !== 'comment' && type !== 'space'),
  );
}

function callMapFunction(name: string, [map, ...rest]: SassValue[], { spend }: SassScope) {
  if (name === 'get') {
    const missing = new Error('It refers to a key that its map lacks.');
    return rest.reduce<SassValue>(
      (inner, key) =>
        inner instanceof Map ? (inner.get(unquoted(String(key))) ?? missing) : inner,
      map ?? missing,
    );
  }
  // A map from a library that is not here adds nothing, and the user's own entries still count.
  const maps = [map, ...rest].filter((each) => each instanceof Map);
  for (const { size } of maps) spend(size * 20);
  return new Map(maps.flatMap((each) => [...each]));
}

/** Lists count from 1, and have commas or else spaces between their items. */
function itemOf(text: string, place: number): SassValue {
  const inner = text.replace(/^\((.*)\)$/s, '$1');
  const items = list.comma(inner).length > 1 ? list.comma(inner) : list.space(inner);
  return items[place - 1] ?? new Error('It refers to an item that its list lacks.');
}

function call(node: FunctionNode, scope: SassScope, depth: number): SassValue {
  const entries = entriesIn(node);
  const inner = (nodes: Node[]) => evaluateNodes(nodes, scope, depth + 1);
  const named = () =>
    entries.flatMap(({ name, value }) =>
      name ? [[unquoted(String(inner(name))), inner(value)] as const] : [],
    );
  if (node.value === '' && entries.every(({ name }) => name)) return new Map(named());

  const name = node.value.toLowerCase();
  const given = entries.filter((entry) => !entry.name).map(({ value }) => inner(value));
  const mapFunction = /^\w+[.-](?:deep-)?(get|merge)$/.exec(name)?.[1];
  if (mapFunction) return callMapFunction(mapFunction, given, scope);
  const failed = given.find((value) => value instanceof Error);
  if (failed) return failed;
  if (/^(?:(?:list\.)?nth|extract)$/.test(name)) return itemOf(String(given[0]), Number(given[1]));
  const keywords = entries.flatMap(({ name: key, value }) =>
    key ? [[parseValue.stringify(key).trim().slice(1), String(inner(value))] as const] : [],
  );
  const color = callColorFunction(name, given.map(String), new Map(keywords), scope.isLess);
  if (color !== undefined) return color;
  if (name === '' && given.length === 1) return given[0] ?? '';
  if (CSS_FUNCTION.test(name)) return checkedLength(`${node.value}(${given.join(', ')})`);
  return new Error(`It needs ${quotePath(`${node.value}()`)} to be run, and files are only read.`);
}

function evaluateNodes(nodes: readonly Node[], scope: SassScope, depth: number): SassValue {
  checkDepth(depth);
  const parts = nodes.map((node): SassValue => {
    if (node.type === 'function') return call(node, scope, depth);
    if (node.type === 'comment' || node.type === 'space') return ' ';
    return isVariable(node) ? scope.valueOf(node.value) : parseValue.stringify(node);
  });
  return parts.find((part) => typeof part !== 'string') ?? checkedLength(parts.join('').trim());
}

/** Outside a string, `#{…}` only groups what it holds. */
const nodesOf = (text: string) =>
  parseValue(text.replace(/#\{([^{}]*)\}/g, '($1)').replace(/^~(["'])(.*)\1$/s, '$2')).nodes;

function variablesAmong(nodes: readonly Node[], depth: number, isCall = false): string[] {
  checkDepth(depth);
  return nodes.flatMap((node, at) => {
    if (node.type === 'function') return variablesAmong(node.nodes, depth + 1, node.value !== '');
    const isKeyword = isCall && nodes[at + 1]?.value === ':';
    return isVariable(node) && !isKeyword ? node.value : [];
  });
}

export const variablesIn = (text: string): string[] =>
  text.includes('$') ? variablesAmong(nodesOf(text), 0) : [];

export const evaluate = (text: string, scope: SassScope): SassValue =>
  evaluateNodes(nodesOf(text), scope, 0);
