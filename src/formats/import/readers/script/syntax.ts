import { parse, parseExpression, type ParserOptions } from '@babel/parser';
import type { Expression, Node, Program } from '@babel/types';
import { isRecord } from '../../../../lib/records.ts';
import { withinDepth } from '../../decode.ts';
import { dig, SyntaxProblem } from '../../json.ts';

const OPTIONS: ParserOptions = {
  sourceType: 'module',
  // Mistakes that leave the text readable, such as a name declared twice, are no reason to refuse it.
  errorRecovery: true,
  attachComment: false,
  allowReturnOutsideFunction: true,
};

/** TypeScript's casts and JSX both use angle brackets, so a file can have only one of them. */
const DIALECTS: ParserOptions['plugins'][] = [
  ['jsx'],
  ['typescript', 'jsx', 'decorators-legacy'],
  ['typescript', 'decorators-legacy'],
];

function parsed<Result>(language: string, run: () => Result): Result | SyntaxProblem {
  try {
    return withinDepth(run);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const cause = error.message.replace(/ \(\d+:\d+\)$/, '').slice(0, 80);
    return new SyntaxProblem(language, Number(dig(error, 'loc', 'line') ?? 1), cause);
  }
}

/** Parses JavaScript or TypeScript, which is never run. Throws with the line. */
export function parseProgram(text: string): Program {
  let furthest: SyntaxProblem | undefined;
  for (const plugins of DIALECTS) {
    const result = parsed('script', () => parse(text, { ...OPTIONS, plugins }).program);
    if (!(result instanceof SyntaxProblem)) return result;
    if (result.line >= (furthest?.line ?? 0)) furthest = result;
  }
  throw furthest;
}

export function parseLiteral(text: string): Expression {
  const result = parsed('JSON', () => parseExpression(text, { attachComment: false }));
  if (result instanceof SyntaxProblem) throw result;
  return result;
}

const isNode = (value: unknown): value is Node => isRecord(value) && typeof value.type === 'string';

/** Every node under a root. It keeps a stack of its own, so a tree may be of any depth. */
export function* nodesIn(root: Node): Generator<Node> {
  const waiting: Node[] = [root];
  for (let node; (node = waiting.pop());) {
    yield node;
    for (const child of Object.values(node).flat().toReversed())
      if (isNode(child)) waiting.push(child);
  }
}
