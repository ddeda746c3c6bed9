// Drawing tools for the sheet. They use attributes only, which design tools read better than CSS.
import { round } from '../../../../color/math.ts';
import { call, escapeXml, type Lines } from '../../writing/text.ts';

type Attributes = Record<string, string | number>;

/** Something drawn from y = 0 down. */
export interface Part {
  height: number;
  lines: Lines;
}

const attributeText = (attributes: Attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => {
      const text = typeof value === 'number' ? round(value, 2) : escapeXml(value);
      return ` ${name}="${text}"`;
    })
    .join('');

export const shape = (tag: string, attributes: Attributes): string =>
  `<${tag}${attributeText(attributes)}/>`;

export const container = (tag: string, attributes: Attributes, children: Lines): Lines =>
  call(`<${tag}${attributeText(attributes)}>`, children, `</${tag}>`);

export const text = (content: string, attributes: Attributes, tag = 'text'): string =>
  `<${tag}${attributeText(attributes)}>${escapeXml(content)}</${tag}>`;

export const moved = (x: number, y: number, lines: Lines, attributes: Attributes = {}): Lines =>
  container('g', { ...attributes, transform: `translate(${round(x, 2)} ${round(y, 2)})` }, lines);

export function stacked(parts: readonly Part[], gap: number): Part {
  let y = 0;
  const lines = parts.map((part) => {
    const placed = moved(0, y, part.lines);
    y += part.height + gap;
    return placed;
  });
  return { height: Math.max(0, y - gap), lines };
}

/** In ems. There is no font to measure with, so this errs on the wide side. */
const widthOf = (content: string) =>
  Array.from(content).reduce((sum, letter) => {
    if (/[^\0-\u052f]|[MW@%mw]/u.test(letter)) return sum + 1;
    return sum + (/\p{Lu}/u.test(letter) ? 0.72 : /[ iljtfr.,]/.test(letter) ? 0.36 : 0.62);
  }, 0);

export function clipped(content: string, ems: number): string {
  if (widthOf(content) <= ems) return content;
  const letters = Array.from(content);
  while (letters.length > 0 && widthOf(`${letters.join('')}…`) > ems) letters.pop();
  return `${letters.join('').trimEnd()}…`;
}

/** One line or two. A long second line keeps its end, which tells a colour's roles apart. */
export function wrapped(content: string, ems: number): string[] {
  if (widthOf(content) <= ems) return [content];
  const words = content.split(' ');
  const count = words.findIndex((_, index) => widthOf(words.slice(0, index + 1).join(' ')) > ems);
  const [first, rest] = [words.slice(0, count || 1), words.slice(count || 1)];
  const fits = widthOf(rest.join(' ')) <= ems;
  const lines = fits ? [first.join(' '), rest.join(' ')] : [content, words.at(-1) ?? ''];
  return lines.filter(Boolean).map((line) => clipped(line, ems));
}
