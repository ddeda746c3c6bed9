// Tells languages apart by their content. An extension only decides what the content leaves open.
import { isThemeLink } from '../../../theme/settings/link.ts';
import { extensionOf } from '../names.ts';
import { otherLanguageOf } from './other-kinds.ts';

export type Language = 'json' | 'gpl' | 'link' | 'xml' | 'yaml' | 'app' | 'script' | 'css' | 'list';

/** The text from its first character that is not blank or in a comment. */
function withoutPreamble(text: string): string {
  let rest = text.trimStart();
  while (/^\/[/*]/.test(rest)) {
    const closer = rest.startsWith('//') ? '\n' : '*/';
    const end = rest.indexOf(closer, 2);
    if (end < 0) break;
    rest = rest.slice(end + closer.length).trimStart();
  }
  return rest;
}

export const isLink = (text: string): boolean =>
  !/[\n{]|^\/[*/]/.test(text.trim()) &&
  isThemeLink(text) &&
  !/coolors\.co\//i.test(text.slice(0, 40));

/** A list of bare hex values is left to the reader of lists, which knows them for colours. */
const JSON_START = /^(?:\{|\[\s*(?:[{[\]]|"(?![\da-f]{6}")))/i;

/** Front matter, or a key with another indented under it. Comments may stand between them. */
const YAML =
  /^---\n|(?:^|\n)["']?[\w-]{1,80}["']?: *(?:# .{0,200})?\n(?: {0,8}# .{0,200}\n){0,20} {1,8}(?:- )?["']?[\w$-]{1,80}["']?:/;
/**
 * YAML would take such a colour for a comment, so the text is a list that looks like YAML. One that
 * is inside a comment or a string does not count.
 */
const UNQUOTED_HEX =
  /^(?:[^#"'\n]|\b'|"[^"\n]{0,300}"|\B'[^'\n]{0,300}'){0,300}[:-] +#[\da-f]{3,8}\b/im;

/** Kotlin, Dart and Swift. */
const APP_CODE =
  /^[ \t]*(?:import (?:androidx?\.|['"]package:|SwiftUI|UIKit)|package [a-z][\w.]{0,200}$|(?:\w{1,12} ){0,3}val \w{1,80} ?[:=]|(?:\w{1,12} ){0,3}(?:const|final|let|var) (?:\w{1,40} )?\w{1,80}(?: ?: ?\w{1,40})? ?=\s{0,20}(?:const )?(?:UI|NS|Material)?Color(?:Scheme)?(?:\.\w{1,20})?\((?!['"]))/m;

const SCRIPT =
  /(?:^|;)[ \t]*(?:import[ {*][^\n]{0,300}?\bfrom ?['"]|export (?:default|const|let|var|function|\{)|(?:module\.exports|exports\.\w{1,80}|tailwind\.config) ?=|(?:const|let|var) [\w$]{1,80}\s{0,9}[:=]|\w{1,20}Theme\(\s{0,9}\{)/m;
/** A part of an object, as people copy it out of a config: `colors: { … }`. */
export const OBJECT_PART = /^["']?[\w-]{1,80}["']?\s{0,9}:\s{0,9}\{/;

/** A rule with a declaration in it, a custom property on its own, or Tonewright's comment. */
const CSS = /\{[^{}]{0,400}?:|(?:^|[{;])[ \t]*--[^\s:;{]+ *:|\/\*!? *tonewright:/im;
export const SASS_OR_LESS =
  /(?:^|[;{}])[ \t]*(?:[$@](?!page\b)[\p{L}_][\p{L}\d_-]{0,200}[ \t]{0,40}:|@(?:use|forward|mixin|include)\s)/imu;

export function languageOf(file: string, text: string): Language {
  const body = withoutPreamble(text);
  const extension = extensionOf(file);
  if (JSON_START.test(body)) return 'json';
  if (/^GIMP\s+Palette\b/i.test(body)) return 'gpl';
  if (isLink(text)) return 'link';
  if (/^<[?!a-z]/i.test(body)) return 'xml';
  const isYaml = /^ya?ml$/.test(extension) || (YAML.test(body) && !/[;{] *$/m.test(body));
  if (body.startsWith('---\n') && isYaml && extension === 'md') return 'yaml';
  if (isYaml) return UNQUOTED_HEX.test(text) ? 'list' : 'yaml';
  if (otherLanguageOf(file)) return 'list';
  if (/^(?:css|s[ac]ss|less)$/.test(extension) && CSS.test(text)) return 'css';
  if (APP_CODE.test(text)) return 'app';
  if (SCRIPT.test(text) || OBJECT_PART.test(body)) return 'script';
  if (/^(?:kts?|dart|swift)$/.test(extension)) return 'app';
  if (/^[cm]?[jt]sx?$/.test(extension)) return 'script';
  return CSS.test(text) || SASS_OR_LESS.test(text) ? 'css' : 'list';
}
