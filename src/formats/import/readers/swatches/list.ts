// Colours as people jot them down: one or many a line, with or without names.
import { quote } from '../../../../lib/messages.ts';
import { LIMITS } from '../../catalog.ts';
import { COLOR_FUNCTIONS, isColorName } from '../../color-value.ts';
import { tooManyTokens, type Findings } from '../../findings.ts';
import { schemeNamedBy } from '../../names.ts';
import { notRead, otherLanguageOf } from '../other-kinds.ts';
import { numberedLines } from './gpl.ts';
import { findTable, type TableItem as Item } from './table.ts';

const COOLORS = /coolors\.co\/(?:[a-z-]+\/)?([\da-f]{6}(?:-[\da-f]{6}){0,99})(?![\da-f])/i;
/** A call inside a colour function, as in `color-mix()`, which may hold one more. */
const NESTED = String.raw`\((?:[^()]|\([^()]{0,60}\)){0,80}\)`;
const MARKED = new RegExp(
  String.raw`#\w+|\b0x[\da-f]+\b|\b${COLOR_FUNCTIONS} ?\((?!0x)(?:[^()]|${NESTED}){1,200}\)`,
  'gi',
);
const BARE_HEX = /\b[\da-f]{6}(?:[\da-f]{2})?\b/gi;
const CHANNELS = /(?<![\w.])\d{1,3}(?:\.\d+)?%?(?:[\s,;]{1,9}\d{1,3}(?:\.\d+)?%?){2,3}(?=\)?$)/g;
const BULLET = /^(?:\d{1,3}[.)]|[-*•])\s+/;
const PUNCTUATION = /[\s,;:=|"'“”‘’`()[\]*•$–—-]/;

function trimPunctuation(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && PUNCTUATION.test(text.charAt(start))) start++;
  while (end > start && PUNCTUATION.test(text.charAt(end - 1))) end--;
  const name = text.slice(start, end);
  return text[end] === ')' && name.includes('(') ? `${name})` : name;
}

/** Three bare digits are more likely a step of a scale than a hex colour. */
const isWordColor = (word: string) => isColorName(word) || /^(?!\d+$)[\da-f]{3}$/i.test(word);

/** In a row of a table, the first cell with letters: the others are numbers and notes. */
const nameIn = (gap: string) =>
  gap
    .split(/[,;\t|]/)
    .map(trimPunctuation)
    .find((cell) => /\p{L}/u.test(cell));

/** The matches in a line, each named by the words before it, or else by those after it. */
function namedMatches(line: string, pattern: RegExp): Item[] {
  const matches: string[] = [];
  for (const [text] of line.matchAll(pattern)) {
    if (matches.push(text) > LIMITS.tokens) throw tooManyTokens();
  }
  const gaps = line.split(pattern).map((gap) => trimPunctuation(gap.replace(/color\($/i, '')));
  const [before = '', after = ''] = gaps;
  if (matches.length === 1 && /[,;\t|]/.test(line.replace(pattern, '')) && !isColorName(after)) {
    return matches.map((text) => ({ text, name: nameIn(before) ?? nameIn(after) ?? before }));
  }
  const namesComeFirst = before !== '';
  const hasLabels = /[:=]/.test(line);
  const items: Item[] = [];
  matches.forEach((text, index) => {
    const name = gaps[namesComeFirst ? index : index + 1];
    // Among several colours, a word such as “red” is one more colour and not a name.
    const isColor = name && matches.length > 1 && isColorName(name) && !hasLabels;
    const own = isColor ? name : undefined;
    if (own && namesComeFirst) items.push({ text: own });
    items.push({ text, name: own ? undefined : name });
    if (own && !namesComeFirst) items.push({ text: own });
  });
  const last = namesComeFirst ? gaps.at(-1) : undefined;
  return last && matches.length > 0 && isColorName(last) ? [...items, { text: last }] : items;
}

function itemsIn(line: string): Item[] {
  const coolors = COOLORS.exec(line)?.[1];
  if (coolors) return coolors.split('-').map((text) => ({ text }));
  for (const pattern of [MARKED, BARE_HEX]) {
    const items = namedMatches(line, pattern);
    if (items.length > 0) return items;
  }
  const channels = namedMatches(line, CHANNELS);
  if (channels[0]) return [{ ...channels[0], text: channels[0].text.replaceAll(';', ',') }];
  const words = line.split(/[\s,;]+/).filter(Boolean);
  if (words.every(isWordColor)) return words.map((text) => ({ text }));
  const [name = '', value = '', more] = line.split(/[:=,;\t]/, 3).map(trimPunctuation);
  return isColorName(value) && !more ? [{ text: value, name }] : [];
}

export function readList(file: string, text: string, findings: Findings): void {
  const numbered = numberedLines(text, findings, (line) => !line.startsWith('//'));
  const table = findTable(numbered.map(({ line }) => line));
  const rows = numbered.filter((_, at) => at !== table?.headerAt);
  const lines = rows.map(({ line, number }) => {
    const cells = table?.itemsIn(line) ?? [];
    const items = cells.length > 0 ? cells : itemsIn(line.replace(BULLET, ''));
    findings.count(Math.max(0, items.length - 1));
    return { line, number, items };
  });
  if (lines.every(({ items }) => items.length === 0)) {
    const language = otherLanguageOf(file);
    if (language)
      throw notRead({ label: `a ${language} file`, advice: 'No line of it has a colour.' });
    throw new Error(
      'It holds no colours: it is not a style sheet, tokens, code or a list of colours.',
    );
  }
  for (const { line, number, items } of lines) {
    if (items.length === 0) findings.skip(`Line ${number}`, `${quote(line)} has no colour in it.`);
    for (const { text: value, name, group = '' } of items) {
      const place = { file, group, scheme: schemeNamedBy(group) };
      const color = findings.addColor(place, name || `Line ${number}`, value);
      if (color && !name) color.name = color.value;
    }
  }
  const language = otherLanguageOf(file);
  if (language)
    findings.notes.push(
      `${file} is ${language}, so it was only searched for colours, line by line.`,
    );
  findings.formats.add(COOLORS.test(text) ? 'Coolors palette' : 'List of colours');
}
