// Design tokens in every dialect: DTCG and its drafts, Tokens Studio, Figma, Style Dictionary.
import { messageOf, quote } from '../../../../lib/messages.ts';
import { readThemeRecord } from '../../../../theme/settings/theme-file.ts';
import { isColorName, looksLikeColor } from '../../color-value.ts';
import { NO_COLOR, type Findings, type FoundColor, type Place } from '../../findings.ts';
import { dig, itemsOf, textOf } from '../../json.ts';
import { createAllowance } from '../references.ts';
import { isColorObject } from './color-object.ts';
import { flatten } from './flatten.ts';
import { modesInTokens, modesOf, ownExtension } from './modes.ts';
import { cssOf, type Resolved } from './resolve.ts';
import type { Token, TokenFile } from './sets.ts';
import { createGroupFinder } from './stated-schemes.ts';
import { valuesByMode } from './values.ts';

/** A dimension or a font family as CSS would spell it. */
function plainText(value: unknown): string {
  const size = dig(value, 'value') ?? value;
  const unit = textOf(dig(value, 'unit')) ?? '';
  if (typeof size === 'number' || typeof size === 'string') return `${size}${unit}`.trim();
  return textOf(itemsOf(value)[0]) ?? '';
}

/** A theme may be called “Tomato”. */
const DESCRIBES = /(?:^|\.)(?:name|title|label|author|description)$/i;

function whyNoColor(name: string, { value, type }: Resolved, text: string): string | null {
  if (type && type !== 'color') return `Its type is ${quote(type)}, not a colour.`;
  if (/gradient\(/i.test(text)) return 'It is a gradient, not one colour.';
  if (/var\(--/.test(text))
    return 'It comes from a CSS variable. Import the style sheet that sets it.';
  const isColor =
    isColorObject(value) || (looksLikeColor(text) && !(isColorName(text) && DESCRIBES.test(name)));
  return type || isColor ? null : NO_COLOR;
}

function addToken(
  place: Place,
  token: Token,
  resolved: Resolved,
  findings: Findings,
): FoundColor | null {
  const { name } = token;
  const { value } = resolved;
  const text = plainText(value);
  const reason = whyNoColor(name, resolved, text);
  if (reason) {
    findings.addOther(place, name, text, reason).data = token.value;
    return null;
  }
  try {
    const css = cssOf(value);
    if (css === undefined) throw new Error('Its value is neither a text nor a colour object.');
    const color = findings.addColor(place, name, css.replace('<alpha-value>', '1'));
    const hex = textOf(dig(value, 'hex'))?.toLowerCase();
    if (color && hex && /^#[\da-f]{6}$/.test(hex) && hex !== color.hex) color.strayHex = hex;
    return color;
  } catch (error) {
    findings.addMisspelt(place, name, messageOf(error));
    return null;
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
  findings.defaultTheme ??= stated[0]?.theme;
  const groupOf = createGroupFinder(sets);
  for (const { token, outcome, label, scheme, theme } of values) {
    const { file, name: set } = token.set;
    const group = modes.length > 1 ? label : '';
    const around = groupOf(token);
    const place = {
      file,
      group,
      scheme: scheme ?? around?.scheme,
      theme: theme ?? around?.theme,
      set,
    };
    if (outcome instanceof Error) findings.addUnresolved(place, token.name, outcome.message);
    else {
      const color = addToken(place, token, outcome, findings);
      // A theme may be called “dim” or “black”, which says nothing of the colours in it.
      if (color && around?.theme) color.described = token.name.slice(around.path.length);
    }
  }
  for (const { name, set } of unused) {
    findings.skip(name, 'A later set replaces it in every mode.', set.name);
  }
  for (const { file, json, format } of files) {
    const embedded = readThemeRecord(ownExtension(json));
    if (embedded) findings.embedded.push({ file, ...embedded });
    if (dig(json, '$extensions', 'com.figma.modeName')) findings.formats.add('Figma variables');
    else if (format ?? !findings.formats.has('Tokens Studio'))
      findings.formats.add(format ?? 'Design tokens');
  }
}
