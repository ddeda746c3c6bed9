// Design tokens in every dialect: DTCG and its drafts, Tokens Studio, Figma, Style Dictionary.
import { messageOf, quote } from '../../../color/quote.ts';
import { SCHEMES } from '../../../theme/roles.ts';
import { readThemeRecord } from '../../../theme/settings/theme-file.ts';
import { looksLikeColor } from '../color-value.ts';
import type { Findings, Place } from '../findings.ts';
import { dig, itemsOf, textOf } from '../json.ts';
import { createAllowance } from '../references.ts';
import { isColorObject } from './color-object.ts';
import { flatten, type Token, type TokenSet } from './flatten.ts';
import { modesInTokens, modesOf, ownExtension, type Mode, type TokenFile } from './modes.ts';
import { createTokenResolver, cssOf, type Resolved } from './resolve.ts';

/** A dimension or a font family as CSS would spell it. */
function plainText(value: unknown): string {
  const size = dig(value, 'value') ?? value;
  if (typeof size === 'number') return `${size}${textOf(dig(value, 'unit')) ?? ''}`;
  return textOf(value) ?? textOf(itemsOf(value)[0]) ?? '';
}

function addToken(place: Place, name: string, { value, type }: Resolved, findings: Findings): void {
  const text = plainText(value);
  if (type !== 'color' && (type || !(isColorObject(value) || looksLikeColor(text)))) {
    const reason = type ? `Its type is ${quote(type)}, not a colour.` : undefined;
    return findings.addOther(place, name, text, reason);
  }
  if (/gradient\(/i.test(text)) {
    return findings.skip(name, 'It is a gradient, not one colour.', place.group);
  }
  try {
    const css = cssOf(value);
    if (css === undefined) throw new Error('Its value is neither a text nor a colour object.');
    const color = findings.addColor(place, name, css);
    const hex = textOf(dig(value, 'hex'))?.toLowerCase();
    if (color && hex && /^#[\da-f]{6}$/.test(hex) && hex !== color.hex) color.strayHex = hex;
  } catch (error) {
    findings.addMisspelt(place, name, messageOf(error));
  }
}

/** For aliases into other files: a token of the same scheme is best, and one of none comes next. */
function createWideLookup(sets: readonly TokenSet[]) {
  const tokens = new Map<string, Token>();
  for (const { scheme, tokens: own } of sets) {
    for (const [path, token] of own) {
      tokens.set(`${scheme ?? 'plain'} ${path}`, token).set(`any ${path}`, token);
    }
  }
  return (path: string, { scheme = 'light' }: Mode) =>
    tokens.get(`${scheme} ${path}`) ??
    tokens.get(`${SCHEMES[scheme].mode} ${path}`) ??
    tokens.get(`plain ${path}`) ??
    tokens.get(`any ${path}`);
}

const summaryOf = (outcome: Resolved | Error) =>
  outcome instanceof Error ? outcome.message : outcome.value;

const sameValue = (a: unknown, b: unknown) =>
  a === b || (isColorObject(a) && isColorObject(b) && JSON.stringify(a) === JSON.stringify(b));

export function addTokens(files: readonly TokenFile[], findings: Findings): void {
  const spend = createAllowance();
  const stated = modesOf(files, findings, spend);
  const sets = [...new Set(stated.flatMap((mode) => mode.sets))];
  for (const set of sets) flatten(set, sets, findings, spend);
  const modes = [...stated, ...modesInTokens(sets, findings)];
  const findAnywhere = createWideLookup(sets);
  const uses = new Map<TokenSet, number>();
  for (const set of modes.flatMap(({ shown }) => shown)) uses.set(set, (uses.get(set) ?? 0) + 1);

  /** A token that several modes share is listed once, unless its value differs between them. */
  const listed = new Map<Token, unknown>();
  for (const mode of modes) {
    const inForce = new Map<string, Token>();
    for (const { tokens } of mode.sets) {
      spend(tokens.size + 1);
      for (const [path, token] of tokens) inForce.set(path, token);
    }
    const resolve = createTokenResolver((path) => {
      spend();
      return inForce.get(path) ?? (mode.isClosed ? undefined : findAnywhere(path, mode));
    });
    for (const set of new Set(mode.shown)) {
      for (const token of set.tokens.values()) {
        if (inForce.get(token.name) !== token) continue;
        const outcome = resolve(token);
        const isRepeat = listed.has(token);
        if (isRepeat && sameValue(listed.get(token), summaryOf(outcome))) continue;
        if (isRepeat) findings.count(1);
        else listed.set(token, summaryOf(outcome));
        const isShared = !isRepeat && (uses.get(set) ?? 0) > 1;
        const label = isShared ? set.name : mode.label;
        const scheme = isShared ? set.scheme : (mode.scheme ?? set.scheme);
        const place = { file: set.file, group: modes.length > 1 ? label : '', scheme };
        const { name } = token;
        if (outcome instanceof Error) findings.skip(name, outcome.message, place.group);
        else addToken(place, name, outcome, findings);
      }
    }
  }

  for (const token of sets.flatMap(({ tokens }) => [...tokens.values()])) {
    if (listed.has(token)) continue;
    findings.skip(token.name, 'A later set replaces it in every mode.', token.set.name);
  }
  for (const { file, json } of files) {
    const embedded = readThemeRecord(ownExtension(json));
    if (embedded) findings.embedded.push({ file, ...embedded });
    if (dig(json, '$extensions', 'com.figma.modeName')) findings.formats.add('Figma variables');
  }
  const isNamed = ['Tokens Studio', 'Figma variables'].some((name) => findings.formats.has(name));
  if (files.length > 0 && !isNamed) findings.formats.add('Design tokens');
}
