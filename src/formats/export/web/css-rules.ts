import { cssColor, wideCssColor, type Notation } from '../../../color/notation.ts';
import type { Swatch } from '../../../color/rgb.ts';
import type { CssVariable } from '../../../theme/tokens/css-variables.ts';
import { block, spaced, type Lines } from '../writing/text.ts';

export const rule = (selector: string, variables: readonly CssVariable[]): Lines =>
  block(
    selector,
    variables.map(([name, value]) => `${name}: ${value};`),
  );

export type PrintColor = (color: Swatch) => string;
type Printed = (print: PrintColor) => CssVariable[];

/** A rule in sRGB, and after it the values that differ on a Display P3 screen. */
export function colorRule(selector: string, notation: Notation, printed: Printed): Lines {
  const fallback = printed((color) => cssColor(color, notation));
  const wide = printed((color) => wideCssColor(color, notation)).filter(
    ([, value], index) => value !== fallback[index]?.[1],
  );
  return spaced([
    rule(selector, fallback),
    block('@media (color-gamut: p3)', rule(selector, wide)),
  ]);
}
