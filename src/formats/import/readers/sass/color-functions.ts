// The colour functions of Sass, Less and Bootstrap, each said in CSS and worked out as such.
import { parseAnyColor } from '../../../../color/parse-computed.ts';

type Keywords = ReadonlyMap<string, string>;
type Channel = 'hue' | 'saturation' | 'lightness' | 'alpha';

/** Each channel's name in CSS, and its largest value. */
const CHANNELS: Record<Channel, [name: string, most: number]> = {
  hue: ['h', 360],
  saturation: ['s', 100],
  lightness: ['l', 100],
  alpha: ['alpha', 1],
};

const AMOUNT = /^([+-]?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?)(%|deg)?$/i;

/** Throws unless the text is one number, because arithmetic is not worked out. */
function amountOf(channel: string, text = ''): number {
  const [, number, unit] = AMOUNT.exec(text) ?? [];
  if (number === undefined) throw new Error('The amount is not one number.');
  return Number(number) / (channel === 'alpha' && unit === '%' ? 100 : 1);
}

type Change = (name: string, amount: number, most: number) => string;
const CHANGES = new Map<string, Change>([
  ['adjust', (name, amount) => `${name} + ${amount}`],
  ['change', (_, amount) => String(amount)],
  [
    'scale',
    (name, share, most) => `${name} + ${share > 0 ? `(${most} - ${name})` : name} * ${share / 100}`,
  ],
]);

function changed(color: string, how: string, amounts: Keywords): string | undefined {
  const change = CHANGES.get(how);
  if (!change || ![...amounts.keys()].every((key) => Object.hasOwn(CHANNELS, key)))
    return undefined;
  const [hue, saturation, lightness, alpha] = Object.entries(CHANNELS).map(
    ([key, [name, most]]) => {
      if (!amounts.has(key)) return name;
      const sum = change(name, amountOf(how === 'scale' ? '' : key, amounts.get(key)), most);
      return key === 'hue' ? `calc(${sum})` : `clamp(0, ${sum}, ${most})`;
    },
  );
  return `hsl(from ${color} ${hue} ${saturation} ${lightness} / ${alpha})`;
}

/** The functions that move one channel, and which way. */
const SHIFTS = new Map<string, [Channel, sign: number]>([
  ['lighten', ['lightness', 1]],
  ['darken', ['lightness', -1]],
  ['saturate', ['saturation', 1]],
  ['desaturate', ['saturation', -1]],
  ['adjust-hue', ['hue', 1]],
  ['spin', ['hue', 1]],
  ['opacify', ['alpha', 1]],
  ['fade-in', ['alpha', 1]],
  ['fadein', ['alpha', 1]],
  ['transparentize', ['alpha', -1]],
  ['fade-out', ['alpha', -1]],
  ['fadeout', ['alpha', -1]],
]);

const mixed = (first: string, second: string, weight = '50') =>
  `color-mix(in srgb, ${first} ${amountOf('', weight)}%, ${second})`;

/** Between commas a slash divides. Without them, it stands before the alpha. */
const isSum = (text: string, hasCommas: boolean) =>
  !text.includes('(') && (/\*|[\d%] ?\+| - /.test(text) || (hasCommas && text.includes('/')));

function inCss(name: string, given: string[], keywords: Keywords, isLess: boolean) {
  const [color = '', second, third] = given;
  // The parser of CSS colours would take the numbers of a sum for channels of their own.
  if (/^(?:rgb|hsl)a?$/.test(name) && given.some((part) => isSum(part, given.length > 1)))
    throw new Error('A channel is not one number.');
  const [channel, sign = 1] = SHIFTS.get(name) ?? [];
  if (channel && given.length === 2) {
    return changed(color, 'adjust', new Map([[channel, String(sign * amountOf(channel, second))]]));
  }
  if (/^(?:rgba?|fade)$/.test(name) && given.length === 2 && !color.startsWith('var(')) {
    const alpha = name === 'fade' ? amountOf('', second) / 100 : amountOf('alpha', second);
    return `rgb(from ${color} r g b / ${alpha})`;
  }
  if (/^(?:color\.)?mix$/.test(name) && second && given.length <= 3 && !keywords.has('method')) {
    return mixed(color, second, third ?? keywords.get('weight'));
  }
  const toward = (isLess ? /^(tint|shade)$/ : /^(tint|shade|shift)-color$/).exec(name)?.[1];
  if (toward) {
    const isTint = toward === 'tint' || second?.startsWith('-');
    return mixed(isTint ? 'white' : 'black', color, second?.replace('-', ''));
  }
  const [, modern, legacy] = /^color\.(\w+)$|^(\w+)-color$/.exec(name) ?? [];
  return given.length === 1 ? changed(color, modern ?? legacy ?? '', keywords) : undefined;
}

/** The colour that a call gives, or undefined if the function is none of these. */
export function callColorFunction(
  name: string,
  given: string[],
  keywords: Keywords,
  isLess: boolean,
): string | Error | undefined {
  try {
    const css = inCss(name, given, keywords, isLess);
    return css && parseAnyColor(css).text;
  } catch {
    return new Error(`Its ${name}() needs a plain colour and a plain amount.`);
  }
}
