import { isOneOf } from '../../../../lib/records.ts';
import { roleIn } from '../../../../theme/lookup.ts';
import { MATERIAL_ROLES } from '../../../../theme/roles.ts';
import type { Scheme, Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { flag, type OptionValues } from '../../options/spec.ts';
import { schemesOf } from '../../writing/contents.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { argbLiteral, call, spaced, textFile, type Lines } from '../../writing/text.ts';
import { flutter } from '../painted.ts';
import { STOCK_COLORS, stockColors } from '../stock-colors.ts';
import { namespace } from './dart.ts';
import { extraColorsClass } from './extra-colors.ts';
import { gradients } from './gradients.ts';
import { textTheme } from './text-theme.ts';
import { themeBuilder } from './theme-data.ts';
import { tokenClasses } from './tokens.ts';

/** ColorScheme has deprecated these, so they go with the extra colours. */
const DEPRECATED = ['background', 'onBackground', 'surfaceVariant'];
const SCHEME_ROLES = MATERIAL_ROLES.filter((role) => !DEPRECATED.includes(role));

const parameterOf = (role: string) => (role === 'inverseOnSurface' ? 'onInverseSurface' : role);

const colorArguments = (scheme: Scheme, roles: readonly string[]) =>
  roles.map((role) => `${parameterOf(role)}: ${argbLiteral(roleIn(scheme.roles, role))},`);

const OPTIONS = {
  materialUi: flag({
    label: 'Import material_ui',
    hint: 'For projects that have moved on from flutter/material.dart.',
  }),
};
type Options = OptionValues<typeof OPTIONS>;

function write(theme: Theme, { materialUi }: Options): ExportedFile[] {
  const schemes = schemesOf(theme);
  const extras = Object.keys(theme.schemes.light.roles).filter((r) => !isOneOf(SCHEME_ROLES, r));
  const colorOf = (role: string) => `${extras.includes(role) ? 'extra' : 'colors'}.${role}`;
  const constants = (type: string, argumentsOf: (scheme: Scheme) => Lines) =>
    spaced(schemes.map((s) => call(`static const ${s.id} = ${type}(`, argumentsOf(s), ');')));
  const content = textFile([
    settingsComment(theme, 'slashes'),
    `import 'package:${materialUi ? 'material_ui/material_ui' : 'flutter/material'}.dart';`,
    namespace(
      'AppTheme',
      spaced([
        schemes.map(
          ({ id }) =>
            `static final ${id} = _build(AppColorSchemes.${id}, AppExtraColors.${id}, _AppStockColors.${id});`,
        ),
        themeBuilder(theme, colorOf),
        textTheme(theme),
      ]),
    ),
    namespace(
      'AppColorSchemes',
      constants('ColorScheme', (scheme) => [
        `brightness: Brightness.${scheme.mode},`,
        colorArguments(scheme, SCHEME_ROLES),
      ]),
    ),
    extraColorsClass(extras),
    namespace(
      'AppExtraColors',
      constants('ExtraColors', (s) => colorArguments(s, extras)),
    ),
    [
      '/// What stock components take in place of a role that could not be read there.',
      call(
        'typedef _StockColors = ({',
        STOCK_COLORS.map((name) => `Color ${name},`),
        '});',
      ),
    ],
    namespace(
      '_AppStockColors',
      constants('', (scheme) =>
        Object.entries(stockColors(flutter, theme, scheme)).map(
          ([name, color]) => `${name}: ${argbLiteral(color)},`,
        ),
      ),
    ),
    ...tokenClasses(theme),
    gradients(theme),
  ]);
  return [{ name: 'app_theme.dart', content }];
}

export const flutterFormat = defineFormat({
  label: flutter.label,
  group: 'Apps',
  usage: [
    'Put it in `lib/` and write `MaterialApp(theme: AppTheme.light, darkTheme: AppTheme.dark)`.',
    'Status, custom and chart colours are in `Theme.of(context).extension<ExtraColors>()`.',
    'For your own widgets there are `AppSpacing`, `AppRadii` and `AppShadows`.',
  ],
  options: OPTIONS,
  write,
});
