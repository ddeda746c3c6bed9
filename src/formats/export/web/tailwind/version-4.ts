import { round } from '../../../../color/math.ts';
import { cssColor, type Notation } from '../../../../color/notation.ts';
import { kebabCase } from '../../../../lib/casing.ts';
import { rem, type CssVariable } from '../../../../theme/tokens/css-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import { block, spaced, type Lines } from '../../writing/text.ts';
import { rule } from '../css-rules.ts';
import type { TailwindColors } from './colors.ts';
import type { DarkCase } from './dark-variant.ts';
import { tailwindLayout } from './layout.ts';
import { tailwindShadows } from './shadows.ts';

const namespace = <Value>(
  name: string,
  table: Record<string, Value>,
  print: (value: Value) => string = String,
) => Object.entries(table).map(([key, value]): CssVariable => [`--${name}-${key}`, print(value)]);

export const darkVariant = (cases: DarkCase[]): Lines =>
  block(
    '@custom-variant dark',
    cases.map(({ selector, media }) => {
      const slot = block(selector, '@slot;');
      return media ? block(media, slot) : slot;
    }),
  );

export function themeRules(theme: Theme, colors: TailwindColors, notation: Notation): Lines {
  const layout = tailwindLayout(theme);
  const reference = (variable: string) => `var(${variable})`;
  return spaced([
    // Without `inline` a role would be fixed at the root, and a nested scheme would do nothing.
    rule('@theme inline', [
      ...namespace('color', colors.switching, reference),
      ...namespace('text-color', colors.text, reference),
      ...namespace('shadow', tailwindShadows(theme)),
    ]),
    rule('@theme', [
      ...namespace('color', colors.fixed, (color) => cssColor(color, notation)),
      ...namespace('background-image', layout.backgroundImage),
      ...namespace('radius', layout.borderRadius),
      ['--spacing', rem(theme.spacing[1])],
      ['--default-border-width', `${theme.borderWidth}px`],
      ...namespace('opacity', theme.stateOpacities, (opacity) => `${round(opacity * 100, 1)}%`),
      ...namespace('font', layout.fontFamily),
      ...Object.entries(layout.fontSize).flatMap(([name, [size, details]]): CssVariable[] => [
        [`--text-${name}`, size],
        ...Object.entries(details).map(([key, value]): CssVariable => [
          `--text-${name}--${kebabCase(key)}`,
          value,
        ]),
      ]),
    ]),
  ]);
}
