import { cssColor, wideCssColor } from '../../../../color/notation.ts';
import type { Swatch } from '../../../../color/rgb.ts';
import { kebabCase } from '../../../../lib/casing.ts';
import { recordOf, mapValues } from '../../../../lib/records.ts';
import { componentRoles } from '../../../../theme/tokens/components.ts';
import { cssFontStack, DEFAULT_PREFIX, rem } from '../../../../theme/tokens/css-variables.ts';
import { fileStem } from '../../../../theme/lookup.ts';
import { MODES, type Mode } from '../../../../theme/roles.ts';
import { cssShadow, cssShadowColor } from '../../../../theme/tokens/shadow-variables.ts';
import type { Scheme, Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { notationOption, STEPS } from '../../options/shared.ts';
import { type OptionValues } from '../../options/spec.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { TYPEFACES } from '../../writing/fonts.ts';
import { SCHEME_NAMES, schemesOf } from '../../writing/contents.ts';
import { namedShadows } from '../../writing/shadows.ts';
import { stepTables, stepText } from '../../writing/steps.ts';
import { kebabTable, textFile } from '../../writing/text.ts';
import { HELPERS, STEP_HELPER } from './helpers.ts';
import { mapOf, sassMap, type SassMap } from './maps.ts';

const OPTIONS = { notation: notationOption('hex'), steps: STEPS };
type Options = OptionValues<typeof OPTIONS>;

/** A list of layers needs brackets inside a map. */
const shadowMap = (theme: Theme, mode: Mode): SassMap =>
  mapValues(
    namedShadows(theme, theme.schemes[mode]),
    (layers) => `(${cssShadow(layers, cssShadowColor)})`,
  );

function write(theme: Theme, { notation, steps }: Options): ExportedFile[] {
  const { shape, typography, settings } = theme;
  const print = (color: Swatch) => cssColor(color, notation);
  const roleValues = ({ level, mode, roles }: Scheme) =>
    kebabTable(roles, (color, role) =>
      level === 'standard' ? `$${mode}-${kebabCase(role)}` : print(color),
    );
  const wideValues = ({ roles }: Scheme) =>
    mapOf(
      Object.entries(roles).filter(([, color]) => color.p3),
      ([role, color]) => [kebabCase(role), wideCssColor(color, notation)],
    );
  const wideSchemes = schemesOf(theme).filter((s) => Object.values(s.roles).some(({ p3 }) => p3));
  const stepsByMode = mapValues(stepTables(theme, steps), (table) =>
    mapValues(table, (own) => mapOf(own, (step) => [step.name, stepText(step, print)])),
  );
  const maps: Record<string, SassMap> = {
    schemes: mapOf(schemesOf(theme), (scheme) => [SCHEME_NAMES[scheme.id], roleValues(scheme)]),
    'p3-schemes': mapOf(wideSchemes, (scheme) => [SCHEME_NAMES[scheme.id], wideValues(scheme)]),
    palettes: mapOf(theme.palettes, ({ key, stops }) => [
      kebabCase(key),
      mapOf(stops, (stop) => [stop.name, print(stop)]),
    ]),
    scales: mapOf(theme.scales, ({ id, steps }) => [
      kebabCase(id),
      mapOf(steps, (step) => [String(step.label), print(step)]),
    ]),
    ...(steps && { steps: stepsByMode }),
    gradients: mapOf(theme.gradients, ({ id, css }) => [kebabCase(id), css]),
    'component-roles': kebabTable<Record<string, string>, SassMap>(
      componentRoles(settings),
      (parts) => kebabTable(parts, (role) => `"${kebabCase(role)}"`),
    ),
    radii: kebabTable({ ...shape.corners, ...shape.components }, (px) => `${px}px`),
    shadows: recordOf(MODES, (mode) => shadowMap(theme, mode)),
    spacing: mapValues(theme.spacing, rem),
    'state-opacities': kebabTable(theme.stateOpacities, String),
    'type-scale': kebabTable(typography.styles, (style) => ({
      'font-family': `$font-${style.typeface}`,
      'font-size': rem(style.size),
      'font-weight': String(style.weight),
      'line-height': rem(style.lineHeight),
      'letter-spacing': rem(style.tracking),
    })),
  };
  const content = textFile([
    settingsComment(theme, 'slashes'),
    '@use "sass:map";',
    [
      `$prefix: "${DEFAULT_PREFIX}" !default;`,
      `$density: ${settings.density};`,
      `$border-width: ${theme.borderWidth}px;`,
      TYPEFACES.map((face) => `$font-${face}: ${cssFontStack(typography[face].stack)};`),
    ],
    ...MODES.map((mode) =>
      Object.entries(theme.schemes[mode].roles).map(
        ([role, color]) => `$${mode}-${kebabCase(role)}: ${print(color)};`,
      ),
    ),
    ...Object.entries(maps).map(([name, map]) => sassMap(name, map)),
    HELPERS,
    steps && STEP_HELPER,
  ]);
  return [{ name: `_${fileStem(settings)}.scss`, content }];
}

export const scssFormat = defineFormat({
  label: 'SCSS',
  group: 'Web',
  usage: [
    '`@use` the file `as theme`, then write `theme.$light-primary` or `theme.role("primary", "dark")`.',
    '`@include theme.variables("dark")` writes a whole scheme as CSS variables.',
    '`theme.shadow("level2")` is a shadow, and `@include theme.text("title-large")` a text style.',
  ],
  options: OPTIONS,
  write,
});
