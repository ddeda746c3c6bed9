import { round } from '../../../../color/math.ts';
import { kebabCase } from '../../../../lib/casing.ts';
import { recordOf, mapValues } from '../../../../lib/records.ts';
import type { ShadowLayer } from '../../../../theme/tokens/shadows.ts';
import type { Theme } from '../../../../theme/types.ts';
import { designFamily, tokenText, TYPEFACES } from '../../writing/fonts.ts';
import { kebabTable } from '../../writing/text.ts';
import { groupOf, length, token } from '../token-tree.ts';
import { inCss, variable, type Scope } from './variable.ts';

const CSS_TYPEFACES = { heading: 'brand', body: 'plain', mono: 'mono' };

const sized = (px: number, scope: Scope, name: string) =>
  variable(length(px), [scope], inCss(`--md-${name}`));

/** A variable cannot be a shadow, but each field of an effect can be bound to one. */
const layerGroups = (layers: ShadowLayer[]) =>
  groupOf([...layers.entries()], ([index, { part, y, blur, spread }]) => [
    `${index + 1}-${part}`,
    mapValues({ y, blur, spread }, (px) => variable(length(px), ['EFFECT_FLOAT'])),
  ]);

/** The variables that are no colours. They are the same in every mode. */
export function layoutGroups(theme: Theme) {
  const { shape, typography, settings } = theme;
  return {
    shape: {
      corner: kebabTable(shape.corners, (px, name) =>
        sized(px, 'CORNER_RADIUS', `sys-shape-corner-${kebabCase(name)}`),
      ),
      component: kebabTable(shape.components, (px, name) =>
        sized(px, 'CORNER_RADIUS', `comp-${name}-shape`),
      ),
    },
    'border-width': sized(theme.borderWidth, 'STROKE_FLOAT', 'sys-border-width'),
    spacing: mapValues(theme.spacing, (px, step) =>
      variable(length(px), ['GAP', 'WIDTH_HEIGHT'], inCss(`--md-sys-spacing-${step}`)),
    ),
    // Figma counts opacity in percent.
    'state-opacity': mapValues(theme.stateOpacities, (opacity, state) =>
      variable(
        token('number', round(opacity * 100, 1)),
        ['OPACITY'],
        inCss(`--md-sys-state-${state}-state-layer-opacity`),
      ),
    ),
    elevation:
      theme.shadows.levels.level1.length > 0
        ? kebabTable(theme.shadows.levels, layerGroups)
        : undefined,
    density: variable(token('number', settings.density), [], inCss('--md-sys-density')),
    font: recordOf(TYPEFACES, (face) =>
      variable(
        token('fontFamily', tokenText(designFamily(typography[face]))),
        ['FONT_FAMILY'],
        inCss(`--md-ref-typeface-${CSS_TYPEFACES[face]}`),
      ),
    ),
    typography: kebabTable(typography.styles, (style, name) => {
      const stem = `sys-typescale-${kebabCase(name)}`;
      return {
        size: sized(style.size, 'FONT_SIZE', `${stem}-size`),
        'line-height': sized(style.lineHeight, 'LINE_HEIGHT', `${stem}-line-height`),
        tracking: sized(style.tracking, 'LETTER_SPACING', `${stem}-tracking`),
        weight: variable(
          token('number', style.weight),
          ['ALL_SCOPES'],
          inCss(`--md-${stem}-weight`),
        ),
      };
    }),
  };
}
