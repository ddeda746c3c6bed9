// The part of the Flutter export that turns the colours into a ThemeData.
import { round } from '../../../../color/math.ts';
import { componentRoles } from '../../../../theme/tokens/components.ts';
import type { ShapedComponent } from '../../../../theme/tokens/shape.ts';
import type { Theme } from '../../../../theme/types.ts';
import type { Typeface } from '../../../../theme/tokens/typography.ts';
import { genericFamily, namedFamily } from '../../writing/fonts.ts';
import { call, type Lines } from '../../writing/text.ts';

const dartString = (text: string) => `'${text.replace(/[\\'$]/g, '\\$&')}'`;

function fontArguments(typeface: Typeface): Lines {
  const family = namedFamily(typeface);
  if (family) return `fontFamily: ${dartString(family)},`;
  const generic = genericFamily(typeface);
  // Android knows the generic names; Apple's systems and Windows need real ones.
  const named = typeface.stack.filter((name) => /^[A-Z]/.test(name));
  return (
    generic !== 'sans-serif' && [
      `fontFamily: '${generic}',`,
      `fontFamilyFallback: [${named.map(dartString).join(', ')}],`,
    ]
  );
}

export const textTheme = ({ typography }: Theme): Lines => [
  '/// A font family takes effect once pubspec.yaml bundles it.',
  call(
    'static const textTheme = TextTheme(',
    Object.entries(typography.styles).map(([name, style]) =>
      call(
        `${name}: TextStyle(`,
        [
          fontArguments(typography[style.typeface]),
          `fontSize: ${style.size},`,
          `height: ${round(style.lineHeight / style.size, 4)},`,
          `letterSpacing: ${style.tracking},`,
          `fontWeight: FontWeight.w${style.weight},`,
        ],
        '),',
      ),
    ),
    ');',
  ),
];

const HELPERS = `static RoundedRectangleBorder _rounded(double radius) =>
    RoundedRectangleBorder(borderRadius: BorderRadius.circular(radius));

/// Null leaves every other state to the component's own default.
static WidgetStateProperty<T?> _whenSelected<T>(T value) =>
    WidgetStateProperty.resolveWith(
      (states) =>
          states.contains(WidgetState.selected) &&
              !states.contains(WidgetState.disabled)
          ? value
          : null,
    );`.split('\n');

const argument = (name: string, type: string, lines: Lines) =>
  call(`${name}: ${type}(`, lines, '),');

/** `colorOf` gives the Dart expression for a role. */
export function themeBuilder({ settings }: Theme, colorOf: (role: string) => string): Lines {
  const { appBar, button, control, fab, navigation } = componentRoles(settings);
  const color = (name: string, role: string) => `${name}: ${colorOf(role)},`;
  const selected = (name: string, role: string) => `${name}: _whenSelected(${colorOf(role)}),`;
  const shape = (component: ShapedComponent) => `shape: _rounded(AppRadii.${component}),`;
  const fill = (parts: { color: string; onColor: string }) => [
    color('backgroundColor', parts.color),
    color('foregroundColor', parts.onColor),
  ];
  const buttonTheme = (kind: string, colors: Lines) =>
    argument(
      `${kind.toLowerCase()}ButtonTheme`,
      `${kind}ButtonThemeData`,
      argument('style', `${kind}Button.styleFrom`, [colors, shape('button')]),
    );
  const data = [
    'colorScheme: colors,',
    'extensions: [extra],',
    'textTheme: textTheme,',
    `visualDensity: const VisualDensity(horizontal: ${settings.density}, vertical: ${settings.density}),`,
    color('scaffoldBackgroundColor', 'background'),
    argument('appBarTheme', 'AppBarThemeData', fill(appBar)),
    // These colours reach tonal buttons too, so they are set only where they are not the default.
    buttonTheme('Filled', button.color !== 'primary' && fill(button)),
    ['Elevated', 'Outlined', 'Text'].map((kind) =>
      buttonTheme(kind, color('foregroundColor', button.text)),
    ),
    argument('floatingActionButtonTheme', 'FloatingActionButtonThemeData', [
      fill(fab),
      shape('fab'),
    ]),
    argument('checkboxTheme', 'CheckboxThemeData', [
      selected('fillColor', control.color),
      selected('checkColor', control.onColor),
    ]),
    argument('radioTheme', 'RadioThemeData', selected('fillColor', control.color)),
    argument('switchTheme', 'SwitchThemeData', [
      selected('trackColor', control.color),
      selected('thumbColor', control.onColor),
    ]),
    argument('sliderTheme', 'SliderThemeData', [
      color('activeTrackColor', control.color),
      color('thumbColor', control.color),
    ]),
    argument('navigationBarTheme', 'NavigationBarThemeData', [
      color('indicatorColor', navigation.color),
      `iconTheme: _whenSelected(IconThemeData(color: ${colorOf(navigation.onColor)})),`,
    ]),
    argument('navigationRailTheme', 'NavigationRailThemeData', [
      color('indicatorColor', navigation.color),
      `selectedIconTheme: IconThemeData(color: ${colorOf(navigation.onColor)}),`,
    ]),
    argument(
      'inputDecorationTheme',
      'InputDecorationThemeData',
      argument(
        'border',
        'OutlineInputBorder',
        'borderRadius: BorderRadius.circular(AppRadii.field),',
      ),
    ),
    argument('chipTheme', 'ChipThemeData', shape('chip')),
    argument('cardTheme', 'CardThemeData', shape('card')),
    argument('popupMenuTheme', 'PopupMenuThemeData', shape('menu')),
    argument('dialogTheme', 'DialogThemeData', [
      color('backgroundColor', 'dialog'),
      shape('dialog'),
    ]),
  ];
  return [
    call(
      'static ThemeData _build(ColorScheme colors, ExtraColors extra) => ThemeData(',
      data,
      ');',
    ),
    '',
    HELPERS,
  ];
}
