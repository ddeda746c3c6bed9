// The constants of the Flutter export that are no colour roles.
import { MODES } from '../../../../theme/roles.ts';
import type { PaintedLayer } from '../../../../theme/tokens/shadow-colors.ts';
import type { Theme } from '../../../../theme/types.ts';
import { numberedColors } from '../../writing/contents.ts';
import { argbLiteral, call, spaced, type Lines } from '../../writing/text.ts';
import { castShadows, heightsOf } from '../elevation.ts';
import { namespace } from './dart.ts';

const doubles = (table: Record<string, number>, prefix = '') =>
  Object.entries(table).map(([name, value]) => `static const double ${prefix}${name} = ${value};`);

const boxShadow = (layer: PaintedLayer) =>
  `BoxShadow(color: ${argbLiteral(layer)}, offset: Offset(${layer.x}, ${layer.y}), blurRadius: ${layer.blur}, spreadRadius: ${layer.spread}),`;

const shadows = (theme: Theme) =>
  MODES.map((mode) =>
    call(
      `static const ${mode} = (`,
      Object.entries(castShadows(theme, theme.schemes[mode])).map(([name, layers]) =>
        layers.length === 0
          ? `${name}: <BoxShadow>[],`
          : call(`${name}: [`, layers.map(boxShadow), '],'),
      ),
      ');',
    ),
  );

export const tokenClasses = (theme: Theme): Lines[] => [
  namespace('AppRadii', doubles({ ...theme.shape.corners, ...theme.shape.components })),
  namespace('AppBorders', doubles({ width: theme.borderWidth })),
  namespace('AppSpacing', doubles(theme.spacing, 'x')),
  namespace('AppStateOpacities', doubles(theme.stateOpacities)),
  namespace('AppElevations', doubles(heightsOf(theme))),
  [
    '/// For a BoxDecoration. Stock components draw their own, from AppElevations.',
    namespace('AppShadows', spaced(shadows(theme))),
  ],
  namespace(
    'AppPalettes',
    numberedColors(theme).map(({ id, steps }) =>
      call(
        `static const ${id} = <int, Color>{`,
        steps.map((step) => `${step.label}: ${argbLiteral(step)},`),
        '};',
      ),
    ),
  ),
];
