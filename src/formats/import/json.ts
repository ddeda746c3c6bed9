import { printParseErrorCode, visit } from 'jsonc-parser';
import { quote } from '../../lib/messages.ts';
import { isRecord } from '../../lib/records.ts';
import { checkDepth } from './decode.ts';

export type JsonObject = Record<string, unknown>;

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: 'a name in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing brace is missing',
  CloseBracketExpected: 'a closing bracket is missing',
  EndOfFileExpected: 'more text follows the end of the data',
  UnexpectedEndOfComment: 'a comment is never closed',
  UnexpectedEndOfString: 'a closing quote is missing',
};

/** A mistake in a file's syntax, and where it is. */
export class SyntaxProblem extends Error {
  readonly line: number;

  constructor(language: string, line: number, cause: string) {
    const sentence = cause.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
    super(`The ${language} is broken at line ${line}: ${sentence.replace(/\.$/, '')}.`);
    this.line = line;
  }
}

/**
 * Reads JSON, with or without comments and trailing commas. Objects have no prototype, so that a
 * token may be called `__proto__`. Throws with the line.
 */
export function parseJson(text: string, onRepeat: (path: string, line: number) => void): unknown {
  const top: unknown[] = [];
  const open: (unknown[] | JsonObject)[] = [top];
  let key = '';
  const add = (value: unknown) => {
    const parent = open.at(-1) ?? top;
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (container: unknown[] | JsonObject) => {
    add(container);
    checkDepth(open.push(container) - 1);
  };
  visit(
    text,
    {
      onObjectBegin: () => begin(Object.create(null)),
      onArrayBegin: () => begin([]),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onLiteralValue: add,
      onObjectProperty(name, _offset, _length, line, _column, pathOf) {
        const parent = open.at(-1);
        if (isRecord(parent) && name in parent) onRepeat([...pathOf(), name].join('.'), line + 1);
        key = name;
      },
      onError(code, offset, length, line) {
        const cause =
          CAUSES[printParseErrorCode(code)] ??
          `${quote(text.slice(offset, offset + length))} is not JSON, which has text in straight double quotes`;
        const cut = offset >= text.length ? '. The file may have been cut short' : '';
        throw new SyntaxProblem('JSON', line + 1, cause + cut);
      },
    },
    { allowTrailingComma: true },
  );
  return top[0];
}

/** The value at a path of keys, if there is one. */
export function dig(value: unknown, ...path: readonly string[]): unknown {
  return path.reduce((inner, key) => {
    if (Array.isArray(inner)) return inner[Number(key)];
    return isRecord(inner) && Object.hasOwn(inner, key) ? inner[key] : undefined;
  }, value);
}

export const entriesOf = (value: unknown): [string, unknown][] =>
  isRecord(value) ? Object.entries(value) : [];

export const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value.trim() : undefined;
