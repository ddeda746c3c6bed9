import { round } from '../../../color/math.ts';

const LENGTH = String.raw`(-?[\d.]{1,20} ?(?:px|r?em)?)`;
const SUM = new RegExp(String.raw`^calc\( ?${LENGTH} ?([-+*]) ?${LENGTH} ?\)$`, 'i');

/** A length in px, with 16 px to the rem. It may be a `calc()` of two. NaN for anything else. */
export function pixelsOf(text: string): number {
  const [, left = '', sign, right = ''] = SUM.exec(text) ?? [];
  if (sign === '*') return round(pixelsOf(left) * pixelsOf(right), 2);
  if (sign) return round(pixelsOf(left) + pixelsOf(right) * Number(`${sign}1`), 2);
  const [, number, unit] = /^(-?[\d.]{1,20}) ?(px|dp|r?em)?$/i.exec(text.trim()) ?? [];
  return round(Number(number) * (/em/i.test(unit ?? '') ? 16 : 1), 2);
}

/** The first family of a font stack, without its quotes and escapes. */
export function firstFamily(stack: string): string {
  const [, double, single, bare] = /^(?:"([^"]*)"|'([^']*)'|([^,]*))/.exec(stack) ?? [];
  return (double ?? single ?? bare ?? '')
    .replace(/\\([\da-f]{1,5}) ?/gi, (_, code: string) =>
      String.fromCodePoint(Number.parseInt(code, 16)),
    )
    .trim();
}

/** Without what formatters and minifiers change: case, spaces, quotes and needless zeros. */
const normalised = (text: string) =>
  text
    .toLowerCase()
    .replace(/(?<![\w#.])(?:\d{0,12}\.)?\d{1,12}(?![\da-f])/g, (number) => String(Number(number)))
    .replace(/[\s"']/g, '');

/** True if two texts are the same value, however it is spelt. */
export const isSameText = (a: string, b: string): boolean =>
  a === b || Math.abs(pixelsOf(a) - pixelsOf(b)) < 0.005 || normalised(a) === normalised(b);
