import { bytesFromHex } from '../../color/rgb.ts';
import type { Theme } from '../types.ts';
import { CARD_STYLES } from './components.ts';
import { DEFAULT_PREFIX, type CssVariable } from './css-variables.ts';
import { shadowColors, type ShadowColor, type ShadowedScheme } from './shadow-colors.ts';
import { ELEVATIONS, SHADOW_PARTS, type ShadowLayer, type ShadowPart } from './shadows.ts';

export const shadowColorVariable = (part: ShadowPart, prefix = DEFAULT_PREFIX): string =>
  `--${prefix}-sys-elevation-${part}-color`;

export const cssShadowColor = ({ hex, opacity }: ShadowColor): string =>
  `rgb(${bytesFromHex(hex).join(' ')} / ${opacity})`;

const px = (length: number) => (length === 0 ? '0' : `${length}px`);

/** A `box-shadow`. No layers give a clear shadow, because `none` cannot be part of a list. */
export function cssShadow<Layer extends ShadowLayer>(
  layers: readonly Layer[],
  colorOf: (layer: Layer) => string,
): string {
  const printed = layers.map((layer) => {
    const lengths = [layer.x, layer.y, layer.blur, layer.spread].map(px).join(' ');
    return `${layer.inset ? 'inset ' : ''}${lengths} ${colorOf(layer)}`;
  });
  return printed.join(', ') || '0 0 transparent';
}

/** These differ by scheme, so they belong beside the roles. */
export function shadowColorVariables(
  { shadows }: Pick<Theme, 'shadows'>,
  scheme: ShadowedScheme,
  prefix = DEFAULT_PREFIX,
): CssVariable[] {
  const colors = shadowColors(shadows, scheme);
  return SHADOW_PARTS.map((part) => [
    shadowColorVariable(part, prefix),
    cssShadowColor(colors[part]),
  ]);
}

/** These refer to the shadows' colours, so they belong in every rule that may start a new scheme. */
export function elevationVariables(
  { shadows, settings }: Pick<Theme, 'shadows' | 'settings'>,
  prefix = DEFAULT_PREFIX,
): CssVariable[] {
  const elevation = `--${prefix}-sys-elevation`;
  const colorOf = ({ part }: ShadowLayer) => `var(${shadowColorVariable(part, prefix)})`;
  return [
    ...ELEVATIONS.map((level): CssVariable => [
      `${elevation}-${level}`,
      cssShadow(shadows.levels[level], colorOf),
    ]),
    [`--${prefix}-comp-card-shadow`, `var(${elevation}-${CARD_STYLES[settings.cards].elevation})`],
  ];
}
