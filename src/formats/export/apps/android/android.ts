import { round } from '../../../../color/math.ts';
import type { Swatch } from '../../../../color/rgb.ts';
import { capitalise } from '../../../../lib/casing.ts';
import { componentRoles } from '../../../../theme/tokens/components.ts';
import {
  LEVELS,
  MATERIAL_ROLES,
  schemeId,
  type Level,
  type Mode,
} from '../../../../theme/roles.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { genericFamily, namedFamily, TYPEFACES } from '../../writing/fonts.ts';
import { numberedColors } from '../../writing/contents.ts';
import { call, escapeXml, spaced, textFile, type Lines } from '../../writing/text.ts';

const INDENT = '    ';

const resources = (theme: Theme, name: string, parts: Lines[]): ExportedFile => ({
  name: `res/${name}.xml`,
  content: textFile([
    [
      '<?xml version="1.0" encoding="utf-8"?>',
      settingsComment(theme, 'xml'),
      call('<resources>', spaced(parts), '</resources>', INDENT),
    ],
  ]),
});

const element = (tag: string, name: string, value: string) =>
  `<${tag} name="${name}">${value}</${tag}>`;
const item = (name: string, value: string) => element('item', name, value);
const color = (name: string, { hex }: Swatch) => element('color', name, hex.toUpperCase());
const style = (name: string, parent: string, items: Lines) =>
  call(`<style name="${name}" parent="${parent}">`, items, '</style>', INDENT);

const roleName = (role: string, level: Level = 'standard') =>
  `md_theme_${role}${level === 'standard' ? '' : `_${level}Contrast`}`;

const roleColors = (theme: Theme, mode: Mode) =>
  LEVELS.map((level) =>
    Object.entries(theme.schemes[schemeId(mode, level)].roles).map(([role, value]) =>
      color(roleName(role, level), value),
    ),
  );

/** Where the attribute is not `color` and the role. Null where a role has none. */
const ODD_ATTRIBUTES: Record<string, string | null> = {
  background: 'android:colorBackground',
  inversePrimary: 'colorPrimaryInverse',
  inverseSurface: 'colorSurfaceInverse',
  inverseOnSurface: 'colorOnSurfaceInverse',
  shadow: null,
  scrim: null,
  surfaceTint: null,
};

const colorItems = (level: Level): Lines =>
  MATERIAL_ROLES.filter((role) => ODD_ATTRIBUTES[role] !== null).map((role) =>
    item(ODD_ATTRIBUTES[role] ?? `color${capitalise(role)}`, `@color/${roleName(role, level)}`),
  );

/** The theme attribute and Material's style for each component that takes a shape appearance. */
const WIDGETS = {
  button: ['materialButtonStyle', 'Button'],
  field: ['textInputStyle', 'TextInputLayout.OutlinedBox'],
  chip: ['chipStyle', 'Chip.Assist'],
  card: ['materialCardViewStyle', 'CardView.Outlined'],
  fab: ['floatingActionButtonStyle', 'FloatingActionButton.Primary'],
} as const;

/** Double quotes keep spaces and apostrophes, and stop a leading @ from being a reference. */
const androidString = (text: string) => `"${escapeXml(text.replace(/[\\"]/g, '\\$&'))}"`;

function styles({ shape, typography }: Theme): Lines[] {
  const corners = Object.keys(shape.corners).filter((name) => !/^(?:none|full)$/.test(name));
  const appearance = (name: string) => `ShapeAppearance.App.${capitalise(name)}`;
  const textAppearance = (name: string) => `TextAppearance.App.${capitalise(name)}`;
  const widgets = Object.entries(WIDGETS);
  return [
    style('Theme.App', 'Theme.Material3.DayNight.NoActionBar', [
      colorItems('standard'),
      corners.map((name) =>
        item(`shapeAppearanceCorner${capitalise(name)}`, `@style/${appearance(name)}`),
      ),
      Object.keys(typography.styles).map((name) =>
        item(`textAppearance${capitalise(name)}`, `@style/${textAppearance(name)}`),
      ),
      widgets.map(([name, [attribute]]) =>
        item(attribute, `@style/Widget.App.${capitalise(name)}`),
      ),
    ]),
    style('ThemeOverlay.App.MediumContrast', '', colorItems('medium')),
    style('ThemeOverlay.App.HighContrast', '', colorItems('high')),
    Object.entries({ ...shape.corners, ...shape.components }).map(([name, px]) =>
      element('dimen', `md_radius_${name}`, `${px}dp`),
    ),
    [...corners, ...Object.keys(shape.components)].map((name) =>
      style(appearance(name), '', [
        item('cornerFamily', 'rounded'),
        item('cornerSize', `@dimen/md_radius_${name}`),
      ]),
    ),
    widgets.map(([name, [, parent]]) =>
      style(
        `Widget.App.${capitalise(name)}`,
        `Widget.Material3.${parent}`,
        item('shapeAppearance', `@style/${appearance(name)}`),
      ),
    ),
    '<!-- A family is found only if the device has it. To bundle one, use @font/your_font below. -->',
    TYPEFACES.map((face) => {
      const family = androidString(
        namedFamily(typography[face]) ?? genericFamily(typography[face]),
      );
      return `<string name="md_font_${face}" translatable="false" formatted="false">${family}</string>`;
    }),
    Object.entries(typography.styles).map(([name, text]) =>
      style(textAppearance(name), `TextAppearance.Material3.${capitalise(name)}`, [
        // Material's own medium styles keep their family, which is where their weight comes from.
        (namedFamily(typography[text.typeface]) !== null ||
          genericFamily(typography[text.typeface]) !== 'sans-serif') && [
          item('fontFamily', `@string/md_font_${text.typeface}`),
          item('android:fontFamily', `@string/md_font_${text.typeface}`),
          item('android:textFontWeight', String(text.weight)),
        ],
        item('android:textSize', `${text.size}sp`),
        item('lineHeight', `${text.lineHeight}sp`),
        item('android:letterSpacing', String(round(text.tracking / text.size, 4))),
      ]),
    ),
  ];
}

function write(theme: Theme): ExportedFile[] {
  const components = Object.entries(componentRoles(theme.settings)).flatMap(([name, parts]) =>
    Object.entries(parts).map(([part, role]) =>
      element('color', `md_component_${name}_${part}`, `@color/${roleName(role)}`),
    ),
  );
  const palettes = numberedColors(theme).map(({ id, steps }) =>
    steps.map((step) => color(`md_palette_${id}_${step.label}`, step)),
  );
  return [
    resources(theme, 'values/colors', [...roleColors(theme, 'light'), components, ...palettes]),
    resources(theme, 'values-night/colors', roleColors(theme, 'dark')),
    resources(theme, 'values/themes', styles(theme)),
  ];
}

export const androidFormat = defineFormat({
  label: 'Android XML',
  group: 'Apps',
  usage: [
    'Merge `res/` into your module and set `android:theme="@style/Theme.App"` in the manifest.',
    'For more contrast, apply `ThemeOverlay.App.MediumContrast` or `.HighContrast` on top.',
  ],
  write,
});
