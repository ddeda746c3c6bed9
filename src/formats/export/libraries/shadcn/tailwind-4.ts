import { cssColor, type Notation } from '../../../../color/notation.ts';
import type { CssVariable } from '../../../../theme/tokens/css-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import { colorRule, rule } from '../../web/css-rules.ts';
import { cssSlot, lastValues, type Print } from '../slots/print.ts';
import { tailwindTokens } from '../tokens.ts';
import { modeParts, textStems, withoutDashes, type Variant } from './parts.ts';

const RADIUS_FACTORS = { sm: 0.6, md: 0.8, lg: 1, xl: 1.4, '2xl': 1.8, '3xl': 2.2, '4xl': 2.6 };

const alias = (name: string, slot: string): CssVariable => [name, `var(--${slot})`];

export function forTailwind4(theme: Theme, notation: Notation): Variant {
  const [light, dark] = [modeParts(theme, 'light'), modeParts(theme, 'dark')];
  const printed = (parts: typeof light) => (print: Print) =>
    parts.variables((color) => cssSlot(color, print));
  const tokens = [
    ...textStems(theme).map((stem) => alias(`--text-color-${stem}`, `${stem}-text`)),
    ...tailwindTokens(theme),
    // A kept font or shadow is set in `:root`, and the utility has to read it from there.
    ...light.otherNames
      .filter((slot) => /^(?:font-|shadow(?:-\d?x[sl]|-sm|-md|-lg)?$|spacing$|radius-)/.test(slot))
      .map((slot) => alias(`--${slot}`, slot)),
  ];
  const narrow: Print = (color) => cssColor(color, notation);
  return {
    css: [
      '@custom-variant dark (&:is(.dark *));',
      colorRule(':root', notation, printed(light)),
      colorRule('.dark', notation, printed(dark)),
      rule(
        '@theme inline',
        lastValues([
          ...[...light.colorNames, ...dark.colorNames].map((slot) =>
            alias(`--color-${slot}`, slot),
          ),
          ...Object.entries(RADIUS_FACTORS).map(([size, factor]): CssVariable => [
            `--radius-${size}`,
            `calc(var(--radius) * ${factor})`,
          ]),
          ...tokens,
        ]),
      ),
    ],
    read: (slot) => `var(--${slot})`,
    item: {
      cssVars: {
        theme: withoutDashes(tokens),
        light: withoutDashes(printed(light)(narrow)),
        dark: withoutDashes(printed(dark)(narrow)),
      },
    },
  };
}
