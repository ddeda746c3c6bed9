import { cssColor, wideCssColor } from '../../../color/notation.ts';
import type { Swatch } from '../../../color/rgb.ts';
import { kebabCase } from '../../../lib/casing.ts';
import { componentRoles } from '../../../theme/tokens/components.ts';
import { cssFontStack, DEFAULT_PREFIX, rem } from '../../../theme/tokens/css-variables.ts';
import { fileStem } from '../../../theme/lookup.ts';
import { MODES } from '../../../theme/roles.ts';
import type { Scheme, Theme } from '../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../format.ts';
import { notationOption } from '../options/shared.ts';
import { type OptionValues } from '../options/spec.ts';
import { settingsComment } from '../writing/embedded-settings.ts';
import { TYPEFACES } from '../writing/fonts.ts';
import { SCHEME_NAMES, schemesOf } from '../writing/contents.ts';
import { call, kebabTable, textFile, type Lines } from '../writing/text.ts';

interface SassMap {
  [key: string]: string | SassMap;
}

/** Keys are quoted, because Sass would take a bare `teal` for a colour. */
const entryLines = (map: SassMap): Lines =>
  Object.entries(map).map(([key, value]) =>
    typeof value === 'string'
      ? `"${key}": ${value},`
      : call(`"${key}": (`, entryLines(value), '),'),
  );

const sassMap = (name: string, map: SassMap): Lines =>
  Object.keys(map).length === 0 ? `$${name}: ();` : call(`$${name}: (`, entryLines(map), ');');

const mapOf = <Item>(items: readonly Item[], entry: (item: Item) => [string, string | SassMap]) =>
  Object.fromEntries(items.map(entry));

const HELPERS = `@function role($name, $scheme: "light") {
  @if not map.has-key($schemes, $scheme, $name) {
    @error "The theme has no role #{$name} in the scheme #{$scheme}.";
  }
  @return map.get($schemes, $scheme, $name);
}

@mixin variables($scheme: "light") {
  @if not map.has-key($schemes, $scheme) {
    @error "The theme has no scheme #{$scheme}.";
  }
  @each $name, $color in map.get($schemes, $scheme) {
    --#{$prefix}-sys-color-#{$name}: #{$color};
  }
  @media (color-gamut: p3) {
    @each $name, $color in map.get($p3-schemes, $scheme) or () {
      --#{$prefix}-sys-color-#{$name}: #{$color};
    }
  }
}

@mixin text($style) {
  @each $property, $value in map.get($type-scale, $style) {
    #{$property}: $value;
  }
}`;

const OPTIONS = { notation: notationOption('hex') };
type Options = OptionValues<typeof OPTIONS>;

function write(theme: Theme, { notation }: Options): ExportedFile[] {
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
    gradients: mapOf(theme.gradients, ({ id, css }) => [kebabCase(id), css]),
    'component-roles': kebabTable<Record<string, string>, SassMap>(
      componentRoles(settings),
      (parts) => kebabTable(parts, (role) => `"${kebabCase(role)}"`),
    ),
    radii: kebabTable({ ...shape.corners, ...shape.components }, (px) => `${px}px`),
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
      TYPEFACES.map((face) => `$font-${face}: ${cssFontStack(typography[face].stack)};`),
    ],
    ...MODES.map((mode) =>
      Object.entries(theme.schemes[mode].roles).map(
        ([role, color]) => `$${mode}-${kebabCase(role)}: ${print(color)};`,
      ),
    ),
    ...Object.entries(maps).map(([name, map]) => sassMap(name, map)),
    HELPERS,
  ]);
  return [{ name: `_${fileStem(settings)}.scss`, content }];
}

export const scssFormat = defineFormat({
  label: 'SCSS',
  group: 'Web',
  usage: [
    '`@use` the file `as theme`, then write `theme.$light-primary` or `theme.role("primary", "dark")`.',
    '`@include theme.variables("dark")` writes a whole scheme as CSS variables.',
  ],
  options: OPTIONS,
  write,
});
