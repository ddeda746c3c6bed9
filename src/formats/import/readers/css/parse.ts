import { CssSyntaxError, parse, type Root } from 'postcss';
import { parse as parseScss } from 'postcss-scss';
import { withinDepth } from '../../decode.ts';
import { SyntaxProblem } from '../../json.ts';
import { extensionOf } from '../../names.ts';
import { SASS_OR_LESS } from '../language.ts';

export type Dialect = 'CSS' | 'Sass' | 'Less';

export function dialectOf(file: string, text: string): Dialect {
  const extension = extensionOf(file);
  const isPreprocessed = SASS_OR_LESS.test(text) || /^[ \t]*\/\//m.test(text);
  if (!isPreprocessed && !/^(?:s[ac]ss|less)$/.test(extension)) return 'CSS';
  const hasLessVariables = /(?:^|;)[ \t]*@[\w-]{1,200}[ \t]*:/m.test(text);
  return extension === 'less' || (hasLessVariables && !/\$[\w-]{1,200}:/.test(text))
    ? 'Less'
    : 'Sass';
}

/** Less differs from Sass in how it marks variables and calls a mixin. Lines keep their numbers. */
const lessAsSass = (text: string) =>
  text
    .replace(/@\{([\w-]{1,200})\}/g, '#{$$$1}')
    .replace(/(^|[{;}])([ \t]*)@(?=[\w-]{1,200}[ \t]*:)/gm, '$1$2$')
    .replace(
      /(^|[{;}])([ \t]*)(?!#[\da-f]{3,8}\b)(?=(?:[.#][a-z][\w .#>-]{0,200}|each)[(;}])/gim,
      '$1$2@include ',
    );

/** The indented syntax has no semicolons or braces. Only its top-level variables are kept. */
const indentedAsScss = (text: string) =>
  text.replace(/^.*$/gm, (line) =>
    /^\$[^:]{1,200}:/.test(line) ? `${line.replace(/\s\/\/.*/, '')};` : '',
  );

export function parseSheet(text: string, dialect: Dialect): Root {
  // Without `map: false`, a comment in the file could name another file to be read.
  const options = { map: false };
  try {
    if (dialect === 'CSS') return parse(text, options);
    const scss = dialect === 'Less' ? lessAsSass(text) : text;
    const isIndented = !/[;}][ \t]*(?:$|\/[/*])|\($/m.test(scss.replace(/#\{[^{}]*\}/g, ''));
    return withinDepth(() => parseScss(isIndented ? indentedAsScss(scss) : scss, options));
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    throw new SyntaxProblem(dialect, error.line ?? 1, error.reason.slice(0, 80));
  }
}
