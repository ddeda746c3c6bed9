// Angular Material's system variables, other than the roles. Names are without `--mat-sys-`.
import { kebabCase } from '../../../../lib/casing.ts';
import { paletteFor } from '../../../../theme/lookup.ts';
import { rampColor } from '../../../../theme/ramp.ts';
import { rem, type CssVariable } from '../../../../theme/tokens/css-variables.ts';
import { ELEVATIONS } from '../../../../theme/tokens/shadows.ts';
import type { Theme } from '../../../../theme/types.ts';
import { fontStacks, shadowByVariables } from '../tokens.ts';

function typeScale(theme: Theme): CssVariable[] {
  const fonts = fontStacks(theme);
  return Object.entries(theme.typography.styles).flatMap(([style, values]): CssVariable[] => {
    const name = kebabCase(style);
    const [size, lineHeight] = [rem(values.size), rem(values.lineHeight)];
    const hasProminent = style === 'labelLarge' || style === 'labelMedium';
    return [
      [name, `${values.weight} ${size} / ${lineHeight} var(--mat-sys-${name}-font)`],
      [`${name}-font`, fonts[values.typeface]],
      [`${name}-size`, size],
      [`${name}-line-height`, lineHeight],
      [`${name}-weight`, String(values.weight)],
      [`${name}-tracking`, rem(values.tracking)],
      ...(hasProminent ? [[`${name}-weight-prominent`, '700'] satisfies CssVariable] : []),
    ];
  });
}

function corners({ shape }: Theme): CssVariable[] {
  const { extraSmall, large, extraLarge } = shape.corners;
  const top = (px: number) => `${px}px ${px}px 0 0`;
  return [
    ...Object.entries(shape.corners).map(([name, px]): CssVariable => [
      `corner-${kebabCase(name)}`,
      `${px}px`,
    ]),
    ['corner-extra-small-top', top(extraSmall)],
    ['corner-large-top', top(large)],
    ['corner-large-start', `${large}px 0 0 ${large}px`],
    ['corner-large-end', `0 ${large}px ${large}px 0`],
    ['corner-extra-large-top', top(extraLarge)],
  ];
}

export function systemValues(theme: Theme): CssVariable[] {
  const tone = (palette: string, at: number) =>
    rampColor(paletteFor(theme, palette, 'light').ramp, at).hex;
  return [
    ['neutral10', tone('neutral', 10)],
    ['neutral-variant20', tone('neutralVariant', 20)],
    ...ELEVATIONS.map((level): CssVariable => [level, shadowByVariables(theme, level)]),
    ...typeScale(theme),
    ...corners(theme),
    ...Object.entries(theme.stateOpacities).map(([state, opacity]): CssVariable => [
      `${state}-state-layer-opacity`,
      String(opacity),
    ]),
  ];
}
