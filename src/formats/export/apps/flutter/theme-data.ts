// The part of the Flutter export that turns the colours into a ThemeData.
import { componentRoles } from '../../../../theme/tokens/components.ts';
import type { ShapedComponent } from '../../../../theme/tokens/shape.ts';
import type { Theme } from '../../../../theme/types.ts';
import { call, type Lines } from '../../writing/text.ts';
import { argument } from './dart.ts';
import { HELPERS } from './helpers.ts';

/** The Dart expression for a role. */
type ColorOf = (role: string) => string;

const shape = (component: ShapedComponent) => `shape: _rounded(AppRadii.${component}),`;
const side = (color: string) => `BorderSide(color: ${color}, width: AppBorders.width)`;

const fill = (parts: { color: string; onColor: string }, colorOf: ColorOf) => [
  `backgroundColor: ${colorOf(parts.color)},`,
  `foregroundColor: ${colorOf(parts.onColor)},`,
];

function buttons({ settings, borderWidth }: Theme, colorOf: ColorOf): Lines {
  const { button, fab } = componentRoles(settings);
  const themeOf = (kind: string, veil: string, lines: Lines) =>
    argument(
      `${kind.toLowerCase()}ButtonTheme`,
      `${kind}ButtonThemeData`,
      call(
        `style: ${kind}Button.styleFrom(`,
        [lines, shape('button')],
        `).copyWith(overlayColor: _veil(stock.${veil})),`,
      ),
    );
  return [
    // These colours reach tonal buttons too, so they are set only where they are not the default.
    themeOf('Filled', 'buttonVeil', button.color !== 'primary' && fill(button, colorOf)),
    ['Elevated', 'Outlined', 'Text'].map((kind) =>
      themeOf(kind, 'buttonText', [
        'foregroundColor: stock.buttonText,',
        kind === 'Outlined' && borderWidth !== 1 && `side: ${side('colors.outline')},`,
      ]),
    ),
    argument('floatingActionButtonTheme', 'FloatingActionButtonThemeData', [
      fill(fab, colorOf),
      shape('fab'),
    ]),
  ];
}

function controls({ settings }: Theme, colorOf: ColorOf): Lines {
  const { control, navigation } = componentRoles(settings);
  const selected = (name: string, role: string) => `${name}: _whenSelected(${colorOf(role)}),`;
  const indicator = `indicatorColor: ${colorOf(navigation.color)},`;
  const icons = `IconThemeData(color: ${colorOf(navigation.onColor)})`;
  return [
    argument('checkboxTheme', 'CheckboxThemeData', [
      selected('fillColor', control.color),
      selected('checkColor', control.onColor),
    ]),
    argument('radioTheme', 'RadioThemeData', 'fillColor: _whenSelected(stock.controlMark),'),
    argument('switchTheme', 'SwitchThemeData', [
      selected('trackColor', control.color),
      selected('thumbColor', control.onColor),
    ]),
    argument('sliderTheme', 'SliderThemeData', [
      `activeTrackColor: ${colorOf(control.color)},`,
      `thumbColor: ${colorOf(control.color)},`,
    ]),
    argument('navigationBarTheme', 'NavigationBarThemeData', [
      indicator,
      `iconTheme: _whenSelected(${icons}),`,
    ]),
    argument('navigationRailTheme', 'NavigationRailThemeData', [
      indicator,
      `selectedIconTheme: ${icons},`,
    ]),
  ];
}

/** Each place where Flutter would paint `primary` or `error` as text, an icon or a thin line. */
const ACCENT_AS_TEXT: Lines = [
  argument('inputDecorationTheme', 'InputDecorationThemeData', [
    'border: _fieldBorder(colors, stock),',
    'labelStyle: _fieldLabel(colors, stock),',
    'floatingLabelStyle: _fieldLabel(colors, stock),',
    'errorStyle: TextStyle(color: stock.errorText),',
  ]),
  argument('textSelectionTheme', 'TextSelectionThemeData', 'cursorColor: stock.accentText,'),
  argument('tabBarTheme', 'TabBarThemeData', [
    'labelColor: stock.accentText,',
    'indicatorColor: stock.accentText,',
  ]),
  argument('listTileTheme', 'ListTileThemeData', 'selectedColor: stock.accentText,'),
  argument('expansionTileTheme', 'ExpansionTileThemeData', 'iconColor: stock.accentText,'),
  argument(
    'bottomNavigationBarTheme',
    'BottomNavigationBarThemeData',
    'selectedItemColor: stock.accentText,',
  ),
  argument(
    'datePickerTheme',
    'DatePickerThemeData',
    'todayForegroundColor: WidgetStateProperty.fromMap({~(WidgetState.selected | WidgetState.disabled): stock.accentText}),',
  ),
];

function containers({ settings }: Theme, colorOf: ColorOf): Lines {
  const { appBar, card } = componentRoles(settings);
  const edge =
    settings.cards === 'outlined' ? `.copyWith(side: ${side(colorOf(card.border))})` : '';
  const flat = settings.shadows === 'none' && 'elevation: 0,';
  return [
    argument('appBarTheme', 'AppBarThemeData', fill(appBar, colorOf)),
    argument('chipTheme', 'ChipThemeData', shape('chip')),
    argument('cardTheme', 'CardThemeData', [
      `color: ${colorOf(card.color)},`,
      'shadowColor: stock.shadow,',
      'elevation: AppElevations.card,',
      `shape: _rounded(AppRadii.card)${edge},`,
    ]),
    argument('popupMenuTheme', 'PopupMenuThemeData', [
      'shadowColor: stock.shadow,',
      flat,
      shape('menu'),
    ]),
    argument(
      'menuTheme',
      'MenuThemeData',
      'style: MenuStyle(shape: WidgetStatePropertyAll(_rounded(AppRadii.menu))),',
    ),
    argument('dialogTheme', 'DialogThemeData', [
      `backgroundColor: ${colorOf('dialog')},`,
      shape('dialog'),
    ]),
    argument('dividerTheme', 'DividerThemeData', 'thickness: AppBorders.width,'),
  ];
}

export function themeBuilder(theme: Theme, colorOf: ColorOf): Lines {
  const { density } = theme.settings;
  const data = [
    'colorScheme: colors,',
    'extensions: [extra],',
    'textTheme: textTheme,',
    `visualDensity: const VisualDensity(horizontal: ${density}, vertical: ${density}),`,
    `scaffoldBackgroundColor: ${colorOf('background')},`,
    containers(theme, colorOf),
    buttons(theme, colorOf),
    controls(theme, colorOf),
    ACCENT_AS_TEXT,
  ];
  const head =
    'static ThemeData _build(ColorScheme colors, ExtraColors extra, _StockColors stock) => ThemeData(';
  return [call(head, data, ');'), '', HELPERS];
}
