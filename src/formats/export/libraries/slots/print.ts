import { round } from '../../../../color/math.ts';
import { cssColor } from '../../../../color/notation.ts';
import { alphaDigits, type Swatch } from '../../../../color/rgb.ts';
import type { Mode } from '../../../../theme/roles.ts';
import { holdsColor, keptIn } from '../../../../theme/settings/kept.ts';
import type { CssVariable } from '../../../../theme/tokens/css-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import type { Filled } from './fill.ts';
import type { Library } from './library.ts';
import type { SlotColor } from './paint.ts';

export type Print = (color: Swatch) => string;

/** A slot's colour as CSS. A kept one is given back as it was written. */
export function cssSlot(color: SlotColor, print: Print = cssColor): string {
  if (color.text) return color.text;
  const css = print(color);
  if (color.alpha === 1) return css;
  if (!css.startsWith('#')) return css.replace(/\)$/, ` / ${round(color.alpha, 4)})`);
  return css + alphaDigits(color.alpha);
}

/** The kept values that are none of the library's slots: other colours, lengths, fonts, shadows. */
export function keptExtras(library: Library, theme: Theme, mode: Mode, filled: Filled) {
  return [...keptIn(theme.settings.kept, library.keptAs, mode)]
    .filter(([slot]) => !filled.has(slot))
    .map(([slot, value]) => ({ slot, value, isColor: holdsColor({ slot, value }) }));
}

/** Each name once, in its first place and with its last value. */
export const lastValues = (variables: readonly CssVariable[]): CssVariable[] => [
  ...new Map(variables),
];
