// The ways in which Tokens Studio computes a colour from others.
import { HSL, LCH, mix, P3, sRGB, to, type ColorSpace } from 'colorjs.io/fn';
import { clamp, lerp, mapTriple, round, type Triple } from '../../../../color/math.ts';
import { coordsOf, parseColor } from '../../../../color/parse.ts';
import { quote } from '../../../../lib/messages.ts';
import { bytesFromHex } from '../../../../color/rgb.ts';
import { dig, textOf } from '../../json.ts';
import { cssFromObject, numberOf } from './color-object.ts';

const SPACES = new Map<string | undefined, { id: string; space: ColorSpace }>([
  ['srgb', { id: 'srgb', space: sRGB }],
  ['p3', { id: 'display-p3', space: P3 }],
  ['hsl', { id: 'hsl', space: HSL }],
  ['lch', { id: 'lch', space: LCH }],
]);

/** Sums of products, which is what files hold: `0.5 + 6 * 0.04`. */
function amountOf(value: unknown): number {
  const sum = (textOf(value) ?? String(numberOf(value))).replaceAll(' ', '');
  const factor = (part: string) => {
    const number = numberOf(part.replace(/^[*/]|%$/g, '')) / (part.endsWith('%') ? 100 : 1);
    return part.startsWith('/') ? 1 / number : number;
  };
  const amount = sum
    .split(/(?<=[\d%])(?=[+-])/)
    .map((term) => term.split(/(?=[*/])/).reduce((product, part) => product * factor(part), 1))
    .reduce((total, term) => total + term, 0);
  if (!Number.isFinite(amount)) throw new Error(`The amount ${quote(sum)} cannot be worked out.`);
  return clamp(amount, 0, 1);
}

/** `rgba(#336699, 0.5)`, as `rgba({brand}, 0.5)` reads once its alias is resolved. */
export function withStudioAlpha(text: string): string {
  const match = /^rgba\( ?(#\w+|[a-z]+|\w+\([^()]*\)) ?,([^,()]+)\)$/i.exec(text);
  if (!match) return text;
  const [, color = '', alpha] = match;
  return `rgb(${bytesFromHex(parseColor(color).hex).join(' ')} / ${round(amountOf(alpha), 4)})`;
}

/** Lightening goes part of the way to white, and darkening to black. */
function shaded([first, second, third]: Triple, id: string, end: 0 | 1, amount: number): Triple {
  if (id === 'hsl') return [first, second, lerp(third, end * 100, amount)];
  if (id === 'lch') return [lerp(first, end * 100, amount), lerp(second, 0, amount), third];
  return mapTriple([first, second, third], (channel) => lerp(channel, end, amount));
}

/** Applies a `modify` extension whose aliases are resolved. Without a space, it has no effect. */
export function modified(css: string, modify: unknown): string {
  const working = SPACES.get(textOf(dig(modify, 'space'))?.toLowerCase());
  if (!working) return css;
  const { id, space } = working;
  const type = textOf(dig(modify, 'type'))?.toLowerCase() ?? '';
  const amount = amountOf(dig(modify, 'value'));
  const base = to(parseColor(css).color, space);
  const print = (components: Triple, alpha: number | null) =>
    cssFromObject({ colorSpace: id, components, alpha: alpha ?? 1 });

  if (type === 'alpha') return print(coordsOf(base), amount);
  if (type === 'lighten' || type === 'darken') {
    return print(shaded(coordsOf(base), id, type === 'lighten' ? 1 : 0, amount), base.alpha);
  }
  if (type !== 'mix') throw new Error(`The colour modifier ${quote(type)} is not known.`);
  const other = parseColor(textOf(dig(modify, 'color')) ?? '').color;
  const mixed = to(mix(base, other, amount, { space }), space);
  return print(coordsOf(mixed), mixed.alpha);
}
