import { parse, type ParsedToken, type ParseOptions } from 'sugar-high/core';
import * as css from 'sugar-high/lang/css';
import * as html from 'sugar-high/lang/html';
import * as java from 'sugar-high/lang/java';
import * as json from 'sugar-high/lang/json';
import * as kotlin from 'sugar-high/lang/kotlin';

/** Dart reads like Java with a few more keywords. */
const dart = { ...java, keywords: new Set([...java.keywords, 'required', 'null']) };

/** So do the scripts, which are only imports, types and data. */
const script = {
  ...java,
  keywords: new Set(
    'as const declare export false from import interface module true type typeof'.split(' '),
  ),
};

const LANGUAGES: Record<string, ParseOptions> = {
  css,
  scss: css,
  json,
  ts: script,
  cjs: script,
  kt: kotlin,
  dart,
  // The tokeniser left out is for scripts and styles within a page.
  xml: { ...html, tokenize: undefined },
};

export type CodeLine = readonly ParsedToken[];

export interface CodeChunk {
  text: string;
  lineCount: number;
  /** `CodeLine[]` as JSON: a string crosses to the page at no cost, and is read only if seen. */
  tokens: string;
}

const LINES_IN_A_CHUNK = 80;

export function highlight(name: string, code: string): CodeChunk[] {
  const language = LANGUAGES[name.slice(name.lastIndexOf('.') + 1)];
  const text = code.trimEnd();
  const lines: CodeLine[] = language
    ? parse(text, language).lines.map(({ tokens }) => tokens)
    : text.split('\n').map((value) => [{ type: 'identifier', value }]);
  return Array.from({ length: Math.ceil(lines.length / LINES_IN_A_CHUNK) }, (_, index) => {
    const own = lines.slice(index * LINES_IN_A_CHUNK, (index + 1) * LINES_IN_A_CHUNK);
    return {
      text: own.map((line) => `${line.map(({ value }) => value).join('')}\n`).join(''),
      lineCount: own.length,
      tokens: JSON.stringify(own),
    };
  });
}
