import { kebabCase } from '../../../lib/casing.ts';
import { fileStem } from '../../../theme/lookup.ts';
import { recordOf, mapValues } from '../../../lib/records.ts';
import { SCHEMES } from '../../../theme/roles.ts';
import type { PaintedLayer } from '../../../theme/tokens/shadow-colors.ts';
import type { Scheme, Theme } from '../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../format.ts';
import { STEPS } from '../options/shared.ts';
import { settingsExtension } from '../writing/embedded-settings.ts';
import { designFamily, tokenText, TYPEFACES } from '../writing/fonts.ts';
import { SCHEME_NAMES, schemesOf } from '../writing/contents.ts';
import { namedShadows, someLayers } from '../writing/shadows.ts';
import { stepTables, type StepTable } from '../writing/steps.ts';
import { jsonFile, kebabTable } from '../writing/text.ts';
import { hexWithAlpha, rgbaText } from '../writing/translucent.ts';
import {
  alias,
  fixedColorGroups,
  groupOf,
  schemeGroups,
  shapeGroup,
  token,
  stepGroup,
} from './token-tree.ts';

const baseSet = (theme: Theme) => ({
  ...fixedColorGroups(theme, hexWithAlpha),
  gradient: groupOf(theme.gradients, ({ id, angle, stops }) => {
    const list = stops.map(({ hex, position }) => `${hex} ${position}%`).join(', ');
    return [kebabCase(id), token('color', `linear-gradient(${angle}deg, ${list})`)];
  }),
  shape: shapeGroup(theme, (px) => token('borderRadius', `${px}px`)),
  'border-width': token('borderWidth', `${theme.borderWidth}px`),
  spacing: mapValues(theme.spacing, (px) => token('spacing', `${px}px`)),
  'state-opacity': mapValues(theme.stateOpacities, (opacity) => token('opacity', String(opacity))),
  density: token('number', String(theme.settings.density)),
  font: recordOf(TYPEFACES, (face) =>
    token('fontFamilies', tokenText(designFamily(theme.typography[face]))),
  ),
  typography: kebabTable(theme.typography.styles, (style) =>
    token('typography', {
      fontFamily: alias('font', style.typeface),
      fontWeight: String(style.weight),
      fontSize: `${style.size}px`,
      lineHeight: `${style.lineHeight}px`,
      letterSpacing: `${style.tracking}px`,
    }),
  ),
});

const layerValue = (layer: PaintedLayer) => ({
  x: `${layer.x}px`,
  y: `${layer.y}px`,
  blur: `${layer.blur}px`,
  spread: `${layer.spread}px`,
  color: rgbaText(layer),
  type: layer.inset ? 'innerShadow' : 'dropShadow',
});

const schemeSet = (theme: Theme, scheme: Scheme, steps: StepTable) => ({
  ...schemeGroups(theme, scheme, hexWithAlpha),
  step: stepGroup(steps, (step) => token('color', hexWithAlpha(step))),
  elevation: kebabTable(namedShadows(theme, scheme), (layers) =>
    token('boxShadow', someLayers(layers).map(layerValue)),
  ),
});

/** The top-level keys are sets, whose names an alias leaves out. */
function write(theme: Theme, options: { steps: boolean }): ExportedFile[] {
  const steps = stepTables(theme, options.steps);
  const schemes = schemesOf(theme);
  const content = jsonFile({
    base: baseSet(theme),
    ...groupOf(schemes, (scheme) => [
      SCHEME_NAMES[scheme.id],
      schemeSet(theme, scheme, steps[scheme.mode]),
    ]),
    $themes: schemes.map(({ id }) => ({
      id: SCHEME_NAMES[id],
      name: SCHEMES[id].label,
      group: 'Theme',
      selectedTokenSets: { base: 'enabled', [SCHEME_NAMES[id]]: 'enabled' },
    })),
    $metadata: {
      tokenSetOrder: ['base', ...schemes.map(({ id }) => SCHEME_NAMES[id])],
      // At the top level the plugin would take this for one more set.
      $extensions: settingsExtension(theme),
    },
  });
  return [{ name: `${fileStem(theme.settings)}.tokens-studio.json`, content }];
}

export const tokensStudioFormat = defineFormat({
  label: 'Tokens Studio',
  group: 'Tokens',
  usage: [
    'In the plugin, choose to load from a file and pick this one.',
    'Keep the `base` set on with one scheme’s set, or choose one of the six themes.',
  ],
  options: { steps: STEPS },
  write,
});
