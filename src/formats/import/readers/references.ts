import { messageOf, quote } from '../../../lib/messages.ts';
import { LimitError } from '../catalog.ts';

/** No colour is this long, and a few aliases that each repeat the last could fill any memory. */
const LONGEST_VALUE = 2000;
const MOST_NAMED_IN_CYCLE = 6;

/** Thrown to put a value aside until one that it needs is known. */
const WAITING = new Error('Waiting for another value.');

/** Longer than a usual quote, because the end of a path is the part that matters. */
export const quotePath = (path: string): string => (path.length > 200 ? quote(path) : `“${path}”`);

export const missingReference = (path: string): Error =>
  new Error(
    `It refers to ${quotePath(path)}, which is missing. Import the file that holds it together with this one.`,
  );

/** The text, or an error if it is too long. */
export const checkedLength = (text: string): string | Error =>
  text.length > LONGEST_VALUE ? new Error('Its value is too long to be a colour.') : text;

export function checkLength(text: string): string {
  const checked = checkedLength(text);
  if (checked instanceof Error) throw checked;
  return checked;
}

/**
 * Resolves values that refer to one another, each once. It keeps a stack of its own, so a chain may
 * be of any length. A value fails with the reason of the one that it needs.
 *
 * `compute` starts again for each value that is not yet known, so where one may need very many,
 * `usedBy` names them and they are resolved first.
 */
export function createResolver<Node extends { name: string }, Value>(
  compute: (node: Node, need: (other: Node) => Value) => Value,
  usedBy: (node: Node) => Node[] = () => [],
): (node: Node) => Value | Error {
  const known = new Map<Node, Value | Error>();
  const stack: Node[] = [];
  /** The values on the stack, each with those that it uses and that are yet to be looked at. */
  const waiting = new Map<Node, Node[]>();

  function need(node: Node): Value {
    const outcome = known.get(node);
    if (outcome instanceof Error) throw outcome;
    if (outcome !== undefined) return outcome;
    if (waiting.has(node)) {
      const circle = stack.slice(stack.lastIndexOf(node)).map(({ name }) => name);
      circle.splice(MOST_NAMED_IN_CYCLE, Infinity, ...(circle[MOST_NAMED_IN_CYCLE] ? ['…'] : []));
      throw new Error(`The aliases are circular: ${[...circle, node.name].join(' → ')}.`);
    }
    stack.push(node);
    throw WAITING;
  }

  return (start) => {
    if (!known.has(start)) stack.push(start);
    for (let node; (node = stack.at(-1));) {
      if (!waiting.has(node)) waiting.set(node, usedBy(node).toReversed());
      const used = waiting.get(node)?.pop();
      if (used) {
        if (!known.has(used) && !waiting.has(used)) stack.push(used);
        continue;
      }
      try {
        known.set(node, compute(node, need));
      } catch (error) {
        if (error === WAITING) continue;
        if (error instanceof LimitError) throw error;
        known.set(node, error instanceof Error ? error : new Error(messageOf(error)));
      }
      waiting.delete(node);
      stack.pop();
    }
    return known.get(start) ?? WAITING;
  };
}

/** Many modes over many shared tokens multiply; this bounds the product. */
export function createAllowance(steps = 3_000_000): (cost?: number) => void {
  let left = steps;
  return (cost = 1) => {
    if ((left -= cost) >= 0) return;
    throw new LimitError('Its modes and references multiply to more tokens than the limit.');
  };
}
