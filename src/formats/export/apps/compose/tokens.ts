// The constants of the Compose export that are no colour roles.
import { round } from '../../../../color/math.ts';
import { capitalise } from '../../../../lib/casing.ts';
import { MODES } from '../../../../theme/roles.ts';
import type { PaintedLayer } from '../../../../theme/tokens/shadow-colors.ts';
import type { Theme } from '../../../../theme/types.ts';
import { numberedColors } from '../../writing/contents.ts';
import { argbLiteral, spaced, type Lines } from '../../writing/text.ts';
import { castShadows, heightsOf } from '../elevation.ts';
import { dataClass, kotlinBlock, kotlinCall, measure } from './kotlin.ts';

/** Stock components have no shape of their own: each reads one of these five. */
const STOCK_SHAPES = {
  extraSmall: 'field',
  small: 'chip',
  medium: 'card',
  large: 'fab',
  extraLarge: 'dialog',
};

const constants = (
  name: string,
  table: Record<string, number>,
  print: (value: number) => string,
  prefix = '',
) =>
  kotlinBlock(
    `object ${name}`,
    Object.entries(table).map(([key, value]) => `val ${prefix}${key} = ${print(value)}`),
  );

const dp = (value: number) => measure(value, 'dp');
const rounded = (radius: number) => `RoundedCornerShape(${dp(radius)})`;

const shadowLayer = (layer: PaintedLayer) =>
  `AppShadowLayer(${argbLiteral(layer)}, y = ${dp(layer.y)}, radius = ${dp(layer.blur)}, spread = ${dp(layer.spread)}),`;

const shadows = (theme: Theme) =>
  MODES.map((mode) =>
    kotlinBlock(
      `object ${capitalise(mode)}`,
      Object.entries(castShadows(theme, theme.schemes[mode])).map(([name, layers]) =>
        layers.length === 0
          ? `val ${name} = emptyList<AppShadowLayer>()`
          : kotlinCall(`val ${name} = listOf(`, layers.map(shadowLayer)),
      ),
    ),
  );

const palettes = (theme: Theme): Lines =>
  numberedColors(theme).map(({ id, steps }) =>
    kotlinCall(
      `val ${id} = mapOf(`,
      steps.map((step) => `${step.label} to ${argbLiteral(step)},`),
    ),
  );

const gradients = (theme: Theme): Lines =>
  theme.gradients.map(({ id, angle, stops }) => [
    `/** Stops for Brush.linearGradient, drawn at ${angle} degrees clockwise from the top. */`,
    kotlinCall(
      `val ${id} = arrayOf(`,
      stops.map((stop) => `${round(stop.position / 100, 4)}f to ${argbLiteral(stop)},`),
    ),
  ]);

export const tokenObjects = (theme: Theme): Lines[] => [
  constants('AppCorners', theme.shape.corners, rounded),
  constants('AppComponentShapes', theme.shape.components, rounded),
  kotlinCall(
    'val AppShapes = Shapes(',
    Object.entries(STOCK_SHAPES).map(
      ([size, component]) => `${size} = AppComponentShapes.${component},`,
    ),
  ),
  `val AppBorderWidth = ${dp(theme.borderWidth)}`,
  constants('AppSpacing', theme.spacing, dp, 'x'),
  constants('AppStateOpacities', theme.stateOpacities, (opacity) => `${opacity}f`),
  constants('AppElevations', heightsOf(theme), dp),
  [
    '/** One call of Modifier.dropShadow. Stock components draw their own, from AppElevations. */',
    dataClass('AppShadowLayer', ['color: Color', 'y: Dp', 'radius: Dp', 'spread: Dp']),
  ],
  kotlinBlock('object AppShadows', spaced(shadows(theme))),
  kotlinBlock('object AppPalettes', palettes(theme)),
  kotlinBlock('object AppGradients', gradients(theme)),
];
