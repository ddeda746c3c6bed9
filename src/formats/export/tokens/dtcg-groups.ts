import { round } from '../../../color/math.ts';
import { kebabCase } from '../../../lib/casing.ts';
import { recordOf, mapValues } from '../../../lib/records.ts';
import type { PaintedLayer } from '../../../theme/tokens/shadow-colors.ts';
import type { Scheme, Theme } from '../../../theme/types.ts';
import { tokenText, TYPEFACES } from '../writing/fonts.ts';
import { namedShadows, someLayers } from '../writing/shadows.ts';
import { kebabTable } from '../writing/text.ts';
import {
  alias,
  dimension,
  fixedColorGroups,
  groupOf,
  length,
  shapeGroup,
  token,
  type ColorValue,
} from './token-tree.ts';

/** All that is the same in every scheme. */
export function baseGroups(theme: Theme, value: ColorValue) {
  const { typography, settings } = theme;
  return {
    ...fixedColorGroups(theme, value),
    shape: shapeGroup(theme, length),
    'border-width': length(theme.borderWidth),
    spacing: mapValues(theme.spacing, length),
    'state-opacity': mapValues(theme.stateOpacities, (opacity) => token('number', opacity)),
    density: token('number', settings.density),
    font: recordOf(TYPEFACES, (face) =>
      token('fontFamily', typography[face].stack.filter((name) => name.trim()).map(tokenText)),
    ),
    typography: kebabTable(typography.styles, (style) =>
      token('typography', {
        fontFamily: alias('font', style.typeface),
        fontSize: dimension(style.size),
        fontWeight: style.weight,
        letterSpacing: dimension(style.tracking),
        lineHeight: round(style.lineHeight / style.size, 4),
      }),
    ),
  };
}

export const gradientGroup = ({ gradients }: Theme, value: ColorValue) => ({
  gradient: groupOf(gradients, ({ id, angle, stops }) => [
    kebabCase(id),
    {
      ...token(
        'gradient',
        stops.map((stop) => ({ color: value(stop), position: round(stop.position / 100, 4) })),
      ),
      $description: `Linear, at ${angle} degrees`,
    },
  ]),
});

export function elevationGroup(theme: Theme, scheme: Scheme, value: ColorValue) {
  const layerValue = (layer: PaintedLayer) => ({
    color: value(layer),
    offsetX: dimension(layer.x),
    offsetY: dimension(layer.y),
    blur: dimension(layer.blur),
    spread: dimension(layer.spread),
    inset: layer.inset || undefined,
  });
  return kebabTable(namedShadows(theme, scheme), (layers) =>
    token('shadow', someLayers(layers).map(layerValue)),
  );
}
