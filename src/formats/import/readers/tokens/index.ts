// Design tokens in every dialect: DTCG and its drafts, Tokens Studio, Figma, Style Dictionary.
import { messageOf, quote } from '../../../../lib/messages.ts';
import { readThemeRecord } from '../../../../theme/settings/theme-file.ts';
import { looksLikeColor } from '../../color-value.ts';
import type { Findings, Place } from '../../findings.ts';
import { dig, itemsOf, textOf } from '../../json.ts';
import { createAllowance } from '../references.ts';
import { isColorObject } from './color-object.ts';
import { flatten } from './flatten.ts';
import { modesInTokens, modesOf, ownExtension } from './modes.ts';
import { cssOf, type Resolved } from './resolve.ts';
import type { TokenFile } from './sets.ts';
import { valuesByMode } from './values.ts';

/** A dimension or a font family as CSS would spell it. */
function plainText(value: unknown): string {
  const size = dig(value, 'value') ?? value;
  const unit = textOf(dig(value, 'unit')) ?? '';
  if (typeof size === 'number' || typeof size === 'string') return `${size}${unit}`.trim();
  return textOf(itemsOf(value)[0]) ?? '';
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

export function addTokens(files: readonly TokenFile[], findings: Findings): void {
  const spend = createAllowance();
  const stated = modesOf(files, findings, spend);
  const sets = [...new Set(stated.flatMap((mode) => mode.sets))];
  for (const set of sets) flatten(set, sets, findings, spend);
  const modes = [...stated, ...modesInTokens(sets, findings)];
  const { values, unused } = valuesByMode(modes, sets, spend);
  findings.count(values.length - new Set(values.map(({ token }) => token)).size);
  for (const { token, outcome, label, scheme } of values) {
    const place = { file: token.set.file, group: modes.length > 1 ? label : '', scheme };
    if (outcome instanceof Error) findings.addUnresolved(token.name, outcome.message, place.group);
    else addToken(place, token.name, outcome, findings);
  }
  for (const { name, set } of unused) {
    findings.skip(name, 'A later set replaces it in every mode.', set.name);
  }
  for (const { file, json } of files) {
    const embedded = readThemeRecord(ownExtension(json));
    if (embedded) findings.embedded.push({ file, ...embedded });
    if (dig(json, '$extensions', 'com.figma.modeName')) findings.formats.add('Figma variables');
  }
  const isNamed = ['Tokens Studio', 'Figma variables'].some((name) => findings.formats.has(name));
  if (files.length > 0 && !isNamed) findings.formats.add('Design tokens');
}
