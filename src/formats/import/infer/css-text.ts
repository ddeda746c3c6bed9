import { round } from '../../../color/math.ts';

/** A plain length in px, with 16 px to the rem; NaN for anything else. */
export function pixelsOf(text: string): number {
  const [, number, unit] = /^(-?[\d.]{1,20}) ?(px|r?em)?$/i.exec(text) ?? [];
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
